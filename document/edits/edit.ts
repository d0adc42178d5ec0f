import { array } from './array.ts';
import { copy } from './copy.ts';
import { denoise } from './denoise.ts';
import { heal } from './heal/heal.ts';
import type { EditKind } from './kind.ts';
import { draw, erase, gain } from './level.ts';
import { mix } from './mix.ts';
import { forget, reveal, rotate, scramble } from './phase.ts';
import { picture } from './picture.ts';
import { pitch } from './pitch.ts';
import { smooth } from './smooth.ts';
import { harmonicPercussive } from './harmonic-percussive.ts';
import { spray } from './spray.ts';
import { stretch } from './stretch.ts';
import { tone } from './tone.ts';

/** Every kind of edit, under the name that its data carries. */
export const EDIT_KINDS = {
  erase,
  gain,
  draw,
  heal,
  copy,
  smooth,
  spray,
  tone,
  denoise,
  split: harmonicPercussive,
  picture,
  array,
  reveal,
  forget,
  rotate,
  scramble,
  stretch,
  pitch,
  mix,
};

export type Edit = Parameters<(typeof EDIT_KINDS)[keyof typeof EDIT_KINDS]['reach']>[0];

export function kindOf<E extends Edit>(edit: E): EditKind<E> {
  return EDIT_KINDS[edit.kind] as unknown as EditKind<E>;
}
