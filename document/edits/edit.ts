import { array } from './array.ts';
import { copy } from './copy.ts';
import { denoise } from './denoise.ts';
import { heal } from './heal/heal.ts';
import type { EditKind, KindBase } from './kind.ts';
import { draw, erase, gain } from './level.ts';
import { mix } from './mix.ts';
import { forget, reveal, rotate, scramble } from './phase.ts';
import { picture } from './picture.ts';
import { pitch } from './pitch.ts';
import { smooth } from './smooth.ts';
import { harmonicPercussive } from './harmonic-percussive.ts';
import { spray } from './spray.ts';
import { stretch } from './stretch.ts';
import type { TimelineKind } from './timeline/kind.ts';
import { TIMELINE_KINDS } from './timeline/kinds.ts';
import { tone } from './tone.ts';
import type { WaveformKind } from './waveform/kind.ts';
import { WAVEFORM_KINDS } from './waveform/kinds.ts';

const SPECTRAL_KINDS = {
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

/** Every kind of edit, under the name that its data carries. */
export const EDIT_KINDS = { ...SPECTRAL_KINDS, ...WAVEFORM_KINDS, ...TIMELINE_KINDS };

type Values<Table> = Table[keyof Table];

export type SpectralEdit = Parameters<Values<typeof SPECTRAL_KINDS>['reach']>[0];
export type WaveformEdit = Parameters<Values<typeof WAVEFORM_KINDS>['reach']>[0];
export type TimelineEdit = Parameters<Values<typeof TIMELINE_KINDS>['parts']>[0];
export type Edit = SpectralEdit | WaveformEdit | TimelineEdit;

export function isSpectral(edit: Edit): edit is SpectralEdit {
  return edit.kind in SPECTRAL_KINDS;
}

export function isWaveform(edit: Edit): edit is WaveformEdit {
  return edit.kind in WAVEFORM_KINDS;
}

export function isTimeline(edit: Edit): edit is TimelineEdit {
  return edit.kind in TIMELINE_KINDS;
}

export function kindOf<E extends SpectralEdit>(edit: E): EditKind<E>;
export function kindOf<E extends WaveformEdit>(edit: E): WaveformKind<E, unknown, unknown>;
export function kindOf<E extends TimelineEdit>(edit: E): TimelineKind<E>;
export function kindOf<E extends Edit>(edit: E): KindBase<E>;
export function kindOf(edit: Edit): unknown {
  return EDIT_KINDS[edit.kind];
}

/** The edits that are heard. A solo spares those that make the sound or decide where it lies. */
export function activeEdits(edits: readonly Edit[]): Edit[] {
  const enabled = edits.filter((edit) => edit.enabled);
  if (!enabled.some((edit) => edit.solo)) return enabled;
  const isSpared = (edit: Edit): boolean =>
    isTimeline(edit) || edit.kind === 'array' || (isSpectral(edit) && 'warp' in kindOf(edit));
  return enabled.filter((edit) => edit.solo || isSpared(edit));
}
