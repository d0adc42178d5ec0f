import { fromDb, toDb } from '../../dsp/decibels.ts';
import type { EditBase, EditKind } from './kind.ts';
import type { Region } from './region.ts';
import { EDITED, FOREIGN, forEachWeight, framesOfRegion, mark, scale, TRUSTED } from './segment.ts';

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
  reach: framesOfRegion,
  sketch: ({ strength }, { levelDb, weight }) => levelDb + toDb(1 - strength * weight),
  apply: ({ region, strength }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) =>
      scale(segment, row, bin, 1 - strength * weight),
    ),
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
  reach: framesOfRegion,
  sketch: ({ gainDb }, { levelDb, weight }) => levelDb + gainDb * weight,
  apply: ({ region, gainDb }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) =>
      scale(segment, row, bin, fromDb(gainDb * weight)),
    ),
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
