import type { SoundShape } from '../../../dsp/sound.ts';
import type { KindBase } from '../kind.ts';

/** A run of `length` samples of all channels, and where they come from. */
export type Part = { length: number } & (
  { from: 'input'; start: number } | { from: 'silence' } | { from: 'attachment'; name: string }
);

/** A kind of edit that changes which sound lies where. */
export interface TimelineKind<E> extends KindBase<E> {
  /** Throws an `InputError` if its times lie outside the sound, or if it would leave none. */
  check(edit: E, input: SoundShape): void;
  /** The parts that follow one another in its output. None is empty. */
  parts(edit: E, input: SoundShape): Part[];
}

/** The input's samples from `start` to `end` as a part, or no part if there are none. */
export function inputPart(start: number, end: number): Part[] {
  return start < end ? [{ from: 'input', start, length: end - start }] : [];
}
