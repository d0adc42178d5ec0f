import type { JobName } from '../experiments/lessons/jobs.ts';
import type { StoredSound } from './stored-sound.ts';

export interface LessonRequest {
  name: JobName;
  input: unknown;
  /** A whole document's samples, which the job gets as the reader `source` of its input. */
  source?: StoredSound;
}

export type LessonReply = { output: unknown } | { error: string };
