import type { Plane } from '../kernels/plane.ts';
import type { Span } from '../sound.ts';
import type { Grid } from '../transform/grid.ts';
import type { Region } from './edit.ts';
import { boundsOf, weigherOf } from './region.ts';

/** A run of frames of one channel, as the edits have left it. Rows count from `frames.start`. */
export interface Sheet {
  grid: Grid;
  sampleRate: number;
  frames: Span;
  magnitudes: Plane;
  /** The spectra of the unedited source. */
  originals: Float32Array[];
  /** For each frame that has any, the marks of its coefficients. */
  marks: (Uint8Array | null)[];
}

/** Marks sound that an edit has put there, of which the original phase says nothing. */
export const FOREIGN = 1;

export function mark(sheet: Sheet, row: number, bin: number, flag: number): void {
  (sheet.marks[row] ??= new Uint8Array(sheet.grid.bins))[bin] |= flag;
}

/** The frames in which a region can have weight. */
export function framesOfRegion(region: Region, grid: Grid, sampleRate: number): Span {
  const { startSeconds, endSeconds } = boundsOf(region);
  const framesPerSecond = sampleRate / grid.hop;
  return {
    start: Math.floor(startSeconds * framesPerSecond),
    end: Math.ceil(endSeconds * framesPerSecond) + 1,
  };
}

/** Visits each coefficient of the sheet to which the region gives weight. */
export function forEachWeight(
  sheet: Sheet,
  region: Region,
  visit: (row: number, bin: number, weight: number) => void,
): void {
  const { grid, sampleRate, frames } = sheet;
  const frameSeconds = grid.hop / sampleRate;
  const weigh = weigherOf(region, grid.cyclesPerBin * sampleRate, grid.bins, frameSeconds);
  const weights = new Float32Array(grid.bins);
  const { start, end } = framesOfRegion(region, grid, sampleRate);
  for (let frame = Math.max(start, frames.start); frame < Math.min(end, frames.end); frame++) {
    weigh(frame * frameSeconds, weights.fill(0));
    for (let bin = 0; bin < grid.bins; bin++) {
      if (weights[bin] > 0) visit(frame - frames.start, bin, weights[bin]);
    }
  }
}
