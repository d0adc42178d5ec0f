import type { JobName } from '../experiments/lessons/jobs.ts';

export interface LessonRequest {
  name: JobName;
  input: unknown;
}

export type LessonReply = { output: unknown } | { error: string };
