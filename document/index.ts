// The public library. Whatever is exported here has to keep working in every later release.
export type { Edit } from './edits/edit.ts';
export { InputError } from '../dsp/input-error.ts';
export { inspect } from './library/inspect.ts';
export type { Problem } from './problems/problem.ts';
export { openArray, type ArrayOptions } from './library/array.ts';
export type { Options } from './library/options.ts';
export { render, type Project, type Result } from './library/render.ts';
export { retrieve } from './library/retrieve.ts';
export { error, transform, type Spectrogram } from './library/spectrogram.ts';
export { stream, type Stream } from './library/stream.ts';
export type { Sound } from '../dsp/sound.ts';
export { prepare } from './library/edits.ts';
export { score, type ScoreOptions, type Scores } from './library/score.ts';
