/** Asks for `name(input, kernels)` of `experiments/lessons/FILE.ts`. */
export interface LessonRequest {
  file: string;
  name: string;
  input: unknown;
}

export type LessonReply = { output: unknown } | { error: string };
