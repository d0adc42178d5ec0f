import type { JOBS, Report } from './jobs.ts';
import type { StoredSound } from './stored-sound.ts';

export type JobName = keyof typeof JOBS;
type TaskOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type PartialOf<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]>[2] extends Report<infer Partial> ? Partial : never;

export interface JobRequest<Name extends JobName = JobName> {
  name: Name;
  source: StoredSound;
  task: TaskOf<Name>;
}

export type JobReply<Output = unknown> =
  | { type: 'partial'; progress: number; output: Output }
  | { type: 'done'; output: Output }
  | { type: 'failed'; message: string };

/** The buffers of all typed arrays in a value, so that posting it moves them and copies none. */
export function buffersOf(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  if (typeof value !== 'object' || value === null) return [];
  return [...new Set(Object.values(value).flatMap(buffersOf))];
}
