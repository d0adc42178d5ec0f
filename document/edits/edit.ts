import { array } from './array.ts';
import { copy } from './copy.ts';
import { denoise } from './denoise.ts';
import { heal } from './heal/heal.ts';
import type { EditKind, KindBase } from './kind.ts';
import { isLayer, layer, RECORDING } from './layer.ts';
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

const SAMPLE_KINDS = { ...WAVEFORM_KINDS, layer };

/** Every kind of edit, under the name that its data carries. */
export const EDIT_KINDS = { ...SPECTRAL_KINDS, ...SAMPLE_KINDS, ...TIMELINE_KINDS };

type Values<Table> = Table[keyof Table];

export type SpectralEdit = Parameters<Values<typeof SPECTRAL_KINDS>['reach']>[0];
export type WaveformEdit = Parameters<Values<typeof SAMPLE_KINDS>['reach']>[0];
export type TimelineEdit = Parameters<Values<typeof TIMELINE_KINDS>['parts']>[0];
export type Edit = SpectralEdit | WaveformEdit | TimelineEdit;

export function isSpectral(edit: Edit): edit is SpectralEdit {
  return edit.kind in SPECTRAL_KINDS;
}

export function isWaveform(edit: Edit): edit is WaveformEdit {
  return edit.kind in SAMPLE_KINDS;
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

/**
 * The edits that are heard. A solo spares those that make the sound or decide where it lies. An edit
 * whose layer is switched off or gone is left out, so what it moved there is back where it was.
 */
export function activeEdits(edits: readonly Edit[]): Edit[] {
  const layers = new Set(edits.flatMap((edit) => (isLayer(edit) && edit.enabled ? edit.key : [])));
  const exists = (key = RECORDING): boolean => key === RECORDING || layers.has(key);
  const enabled = edits.filter(
    (edit) => edit.enabled && exists(edit.layer) && exists(edit.toLayer),
  );
  if (!enabled.some((edit) => edit.solo)) return enabled;
  const isSpared = (edit: Edit): boolean =>
    isTimeline(edit) ||
    isLayer(edit) ||
    edit.kind === 'array' ||
    (isSpectral(edit) && 'warp' in kindOf(edit));
  return enabled.filter((edit) => edit.solo || isSpared(edit));
}
