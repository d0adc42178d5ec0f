import type { Lane } from './lane.ts';

/** The pictures that are made from the gradients of the result's phase. */
const GRADIENT_LAYERS = ['reassigned', 'instantaneousFrequency', 'groupDelay'] as const;
export type GradientLayer = (typeof GRADIENT_LAYERS)[number];

/** What a pane can show. */
export type Layer =
  'target' | 'original' | 'result' | 'phaseError' | 'magnitudeError' | GradientLayer;

export function isGradient(layer: Layer): layer is GradientLayer {
  return GRADIENT_LAYERS.some((own) => own === layer);
}

/** Whether a layer is made from the rebuilt sound, and so has to wait for it. */
export function showsResult(layer: Layer): boolean {
  return layer !== 'target' && layer !== 'original';
}

/** One piece of a picture: the bins of a run of columns, each `2^level` frames wide. */
export interface TileAddress {
  layer: Layer;
  /** Null pools all channels, taking the loudest at each point, so that nothing cancels. */
  channel: Lane;
  level: number;
  /** Tile `i` starts at frame `i·framesPerTile`; frame `n` is centred on sample `n·hop`. */
  index: number;
}

/** Planes are indexed `[column·bins + bin]`. A column shows the loudest coefficient it pools. */
export interface Tile {
  columns: number;
  bins: number;
  /** 0 dB is a full-scale sine; never under `SILENCE_DB`. */
  levelDb: Float32Array;
  /**
   * From 0 to 1: the phase error in units of π, or another quantity across its range. Negative
   * values are marks, `MEANINGLESS` or `flipRevealed`, and never blend. Null for a spectrogram.
   */
  value: Float32Array | null;
}

export const SILENCE_DB = -200;

/** Marks a point where an edit has put sound that the original phase says nothing about. */
export const MEANINGLESS = -1;

/** Values from this one down are phase errors at points whose true phase is revealed. */
export const REVEALED_ZERO = -2;

/** Turns a phase error into the mark of a revealed point, and such a mark back into its error. */
export function flipRevealed(value: number): number {
  return REVEALED_ZERO - value;
}

/** The magnitude error runs from this far under the target, at value 0, to as far over it, at 1. */
export const MAGNITUDE_ERROR_RANGE_DB = 10;

/** The instantaneous frequency is shown as far as this from its bin, each way. */
export const FREQUENCY_RANGE_BINS = 3;

/** The group delay is shown as far as this share of the window from its frame, each way. */
export const DELAY_RANGE = 0.5;

/** The value of a quantity that runs from `−range` to `range`. */
export function toValue(quantity: number, range: number): number {
  return Math.min(Math.max(0.5 + quantity / (2 * range), 0), 1);
}

export function fromValue(value: number, range: number): number {
  return (2 * value - 1) * range;
}

/** Reassignment places a tone far more finely than a bin, so it has more rows where they fit. */
export function rowsPerBin(layer: Layer, bins: number): number {
  return layer === 'reassigned' && bins <= 2049 ? 4 : 1;
}

const MOST_COLUMNS = 128;
const FRAMES_PER_JOB = 1024;
const SAMPLES_PER_JOB = 2 ** 19;

/** Zoomed out or under a long window, tiles have fewer columns, so that each stays a short job. */
export function columnsPerTile(level: number, hop: number): number {
  const frames = Math.min(FRAMES_PER_JOB, SAMPLES_PER_JOB / 2 ** Math.ceil(Math.log2(hop)));
  return Math.max(1, Math.min(MOST_COLUMNS, frames / 2 ** level));
}

export function framesPerTile(level: number, hop: number): number {
  return columnsPerTile(level, hop) * 2 ** level;
}
