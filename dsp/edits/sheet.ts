import type { Plane } from '../kernels/kernels.ts';
import type { Span } from '../sound.ts';
import type { Grid } from '../transform/grid.ts';
import { boundsOf, weigherOf, type Region } from './region.ts';

/** Where frames and bins lie in an edit's own seconds and hertz, which a later stretch scales. */
export interface Axes {
  grid: Grid;
  frameSeconds: number;
  binHz: number;
}

/** A run of frames of one channel, as the edits have left it. Rows count from `frames.start`. */
export interface Sheet extends Axes {
  frames: Span;
  magnitudes: Plane;
  /** The spectra of the unedited source. Edits leave them alone. */
  originals: Float32Array[];
  /** Spectra whose phase goes with the magnitudes: the originals, or what an edit brought along. */
  references: Float32Array[];
  /** For each frame that has any, the marks of its coefficients. */
  marks: (Uint8Array | null)[];
  /** For each frame that has any, radians to add to the phase once it is rebuilt. */
  rotations: (Float32Array | null)[];
}

/** An edit has changed it, so "Where edited" rebuilds it. */
export const EDITED = 1;
/** An edit has put sound there, of which the original phase says nothing. */
export const FOREIGN = 2;
/** Its reference phase is as good as the original, so "Where edited" takes that as known. */
export const TRUSTED = 4;
/** Its reference phase is known to retrieval, whatever the scope of the rebuild. */
export const REVEALED = 8;

/** Whether a coefficient with these marks has been edited so that its phase must be found anew. */
export function needsRetrieval(marks: number): boolean {
  return (marks & (EDITED | TRUSTED)) === EDITED;
}

/** Whether it holds sound that an edit has put there without any phase. */
export function isPhaseless(marks: number): boolean {
  return (marks & (FOREIGN | TRUSTED)) === FOREIGN;
}

export const ALL_FRAMES: Span = { start: -Infinity, end: Infinity };

export function marksAt(sheet: Sheet, row: number, bin: number): number {
  return sheet.marks[row]?.[bin] ?? 0;
}

/** Sets some marks of a coefficient, and clears others. */
export function mark(sheet: Sheet, row: number, bin: number, set: number, clear = 0): void {
  const marks = (sheet.marks[row] ??= new Uint8Array(sheet.grid.bins));
  marks[bin] = (marks[bin] & ~clear) | set;
}

/** The frames in which a region can have weight. */
export function framesOfRegion({ region }: { region: Region }, { frameSeconds }: Axes): Span {
  const { startSeconds, endSeconds } = boundsOf(region);
  return {
    start: Math.floor(startSeconds / frameSeconds),
    end: Math.ceil(endSeconds / frameSeconds) + 1,
  };
}

/** Visits each coefficient of the sheet to which the region gives weight. */
export function forEachWeight(
  sheet: Sheet,
  region: Region,
  visit: (row: number, bin: number, weight: number) => void,
): void {
  const { grid, frameSeconds, frames } = sheet;
  const weigh = weigherOf(region, sheet.binHz, grid.bins, frameSeconds);
  const weights = new Float32Array(grid.bins);
  const { start, end } = framesOfRegion({ region }, sheet);
  for (let frame = Math.max(start, frames.start); frame < Math.min(end, frames.end); frame++) {
    weigh(frame * frameSeconds, weights.fill(0));
    for (let bin = 0; bin < grid.bins; bin++) {
      if (weights[bin] > 0) visit(frame - frames.start, bin, weights[bin]);
    }
  }
}

/** Multiplies one magnitude. */
export function scale(sheet: Sheet, row: number, bin: number, gain: number): void {
  if (gain === 1) return;
  sheet.magnitudes.rows[row][bin] *= gain;
  mark(sheet, row, bin, EDITED);
}

/** A view of some of a sheet's frames. */
export function crop(sheet: Sheet, frames: Span): Sheet {
  const [first, end] = [frames.start - sheet.frames.start, frames.end - sheet.frames.start];
  const { stride } = sheet.grid;
  return {
    ...sheet,
    frames,
    magnitudes: {
      data: sheet.magnitudes.data.subarray(first * stride, end * stride),
      rows: sheet.magnitudes.rows.slice(first, end),
    },
    originals: sheet.originals.slice(first, end),
    references: sheet.references.slice(first, end),
    marks: sheet.marks.slice(first, end),
    rotations: sheet.rotations.slice(first, end),
  };
}

/** A frame's reference spectrum, to be written to. It is a copy, made when first asked for. */
export function writableReference(sheet: Sheet, row: number): Float32Array {
  if (sheet.references[row] === sheet.originals[row]) {
    sheet.references[row] = sheet.originals[row].slice();
  }
  return sheet.references[row];
}
