/** What a pane can show. */
export type Layer = 'target' | 'original' | 'result' | 'phaseError' | 'magnitudeError';

/** Whether a layer is made from the rebuilt sound, and so has to wait for it. */
export function showsResult(layer: Layer): boolean {
  return layer !== 'target' && layer !== 'original';
}

/** One piece of a picture: all bins of a run of columns, each `2^level` frames wide. */
export interface TileAddress {
  layer: Layer;
  /** Null pools all channels, taking the loudest at each point, so that nothing cancels. */
  channel: number | null;
  level: number;
  /** Tile `i` starts at frame `i·framesPerTile(level)`; frame `n` is centred on sample `n·hop`. */
  index: number;
}

/** Planes are indexed `[column·bins + bin]`. A column shows the loudest coefficient it pools. */
export interface Tile {
  columns: number;
  bins: number;
  /** 0 dB is a full-scale sine; never under `SILENCE_DB`. */
  levelDb: Float32Array;
  /**
   * From 0 to 1: the phase error in units of π, or the magnitude error across its range. Negative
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

const MOST_COLUMNS = 128;
const FRAMES_PER_JOB = 1024;

/** Zoomed out, tiles have fewer columns, so that each stays a short job. */
export function columnsPerTile(level: number): number {
  return Math.max(1, Math.min(MOST_COLUMNS, FRAMES_PER_JOB / 2 ** level));
}

export function framesPerTile(level: number): number {
  return columnsPerTile(level) * 2 ** level;
}
