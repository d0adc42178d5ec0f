import { fromDb, toDb } from '../../dsp/decibels.ts';
import type { Span } from '../../dsp/sound.ts';
import { widen } from '../../dsp/spans.ts';
import type { EditBase, EditContext, EditKind } from './kind.ts';
import type { Region } from './region.ts';
import {
  EDITED,
  FOREIGN,
  forEachWeight,
  framesOfRegion,
  mark,
  scale,
  TRUSTED,
  type Axes,
  type Segment,
} from './segment.ts';

/** A region's frames, and as many beside them as can overhang an end of the sound. */
function framesWithOverhang(edit: { region: Region }, axes: Axes): Span {
  return widen(framesOfRegion(edit, axes), Math.ceil(axes.grid.overlap / 2));
}

/**
 * In Repair, frames that overhang an end of the sound are scaled as the nearest frame within it is.
 * Otherwise a region that reaches the end would leave half a window of the sound as it was.
 */
function scaleRegion(
  segment: Segment,
  { resultLength }: EditContext,
  region: Region,
  gainAt: (weight: number) => number,
): void {
  const { frames, grid, keepsPhase } = segment;
  const last = Math.floor((resultLength - 1) / grid.hop);
  forEachWeight(segment, region, (row, bin, weight) => {
    const isOutside = frames.start + row < 0 || frames.start + row > last;
    if (!(keepsPhase && isOutside)) scale(segment, row, bin, gainAt(weight));
  });
  if (!keepsPhase) return;
  for (let frame = frames.start; frame < frames.end; frame++) {
    const nearest = Math.min(Math.max(frame, 0), last);
    if (nearest === frame) continue;
    const within = { ...segment, frames: { start: nearest, end: nearest + 1 } };
    forEachWeight(within, region, (_, bin, weight) =>
      scale(segment, frame - frames.start, bin, gainAt(weight)),
    );
  }
}

/** Multiplies the magnitude by `1 − strength·weight`. */
export interface EraseEdit extends EditBase {
  kind: 'erase';
  region: Region;
  strength: number;
}

export const erase: EditKind<EraseEdit> = {
  label: 'Erase',
  parameters: [
    {
      key: 'strength',
      label: 'Strength',
      help: 'The share of the magnitude that is taken away.',
      min: 0,
      max: 1,
      step: 0.01,
      unit: '',
    },
  ],
  reach: framesWithOverhang,
  sketch: ({ strength }, { levelDb, weight }) => levelDb + toDb(1 - strength * weight),
  apply: ({ region, strength }, segment, context) =>
    scaleRegion(segment, context, region, (weight) => 1 - strength * weight),
};

/** Adds `gainDb·weight` decibels. */
export interface GainEdit extends EditBase {
  kind: 'gain';
  region: Region;
  gainDb: number;
}

export const gain: EditKind<GainEdit> = {
  label: 'Gain',
  parameters: [
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'How much louder or quieter the region becomes.',
      min: -60,
      max: 40,
      step: 0.5,
      unit: 'dB',
    },
  ],
  reach: framesWithOverhang,
  sketch: ({ gainDb }, { levelDb, weight }) => levelDb + gainDb * weight,
  apply: ({ region, gainDb }, segment, context) =>
    scaleRegion(segment, context, region, (weight) => fromDb(gainDb * weight)),
};

/** Raises the magnitude to at least `weight` times `levelDb`, where 0 dB is a full-scale sine. */
export interface DrawEdit extends EditBase {
  kind: 'draw';
  region: Region;
  levelDb: number;
}

export const draw: EditKind<DrawEdit> = {
  label: 'Draw',
  parameters: [
    {
      key: 'levelDb',
      label: 'Level',
      help: 'The level of the paint; 0 dB is a full-scale sine.',
      min: -100,
      max: 0,
      step: 1,
      unit: 'dB',
    },
  ],
  reach: framesOfRegion,
  findsPhase: () => true,
  sketch: (edit, { levelDb, weight }) => Math.max(levelDb, edit.levelDb + toDb(weight)),
  apply({ region, levelDb }, segment) {
    const { rows } = segment.magnitudes;
    const level = fromDb(levelDb);
    forEachWeight(segment, region, (row, bin, weight) => {
      if (level * weight <= rows[row][bin]) return;
      rows[row][bin] = level * weight;
      mark(segment, row, bin, EDITED | FOREIGN, TRUSTED);
    });
  },
};
