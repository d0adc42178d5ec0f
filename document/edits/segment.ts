import type { Plane } from '../../dsp/kernels/kernels.ts';
import type { Span } from '../../dsp/sound.ts';
import type { Grid } from '../../dsp/transform/grid.ts';
import { boundsOf, weigherOf, type Region } from './region.ts';

/** Where frames and bins lie in an edit's own seconds and hertz, which a later stretch scales. */
export interface Axes {
  grid: Grid;
  frameSeconds: number;
  binHz: number;
}

/** A run of frames of one channel, as the edits have left it. Rows count from `frames.start`. */
export interface Segment extends Axes {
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
  /** As in Repair, a coefficient that is only scaled keeps its phase. */
  keepsPhase?: boolean;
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

export function marksAt(segment: Segment, row: number, bin: number): number {
  return segment.marks[row]?.[bin] ?? 0;
}

/** Sets some marks of a coefficient, and clears others. */
export function mark(segment: Segment, row: number, bin: number, set: number, clear = 0): void {
  const marks = (segment.marks[row] ??= new Uint8Array(segment.grid.bins));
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

/** Visits each coefficient of the segment to which the region gives weight. */
export function forEachWeight(
  segment: Segment,
  region: Region,
  visit: (row: number, bin: number, weight: number) => void,
): void {
  const { grid, frameSeconds, frames } = segment;
  const weigh = weigherOf(region, segment.binHz, grid.bins, frameSeconds);
  const weights = new Float32Array(grid.bins);
  const { start, end } = framesOfRegion({ region }, segment);
  for (let frame = Math.max(start, frames.start); frame < Math.min(end, frames.end); frame++) {
    weigh(frame * frameSeconds, weights.fill(0));
    for (let bin = 0; bin < grid.bins; bin++) {
      if (weights[bin] > 0) visit(frame - frames.start, bin, weights[bin]);
    }
  }
}

/** Multiplies one magnitude. */
export function scale(segment: Segment, row: number, bin: number, gain: number): void {
  if (gain === 1) return;
  segment.magnitudes.rows[row][bin] *= gain;
  const isKept = segment.keepsPhase && !needsRetrieval(marksAt(segment, row, bin));
  mark(segment, row, bin, isKept ? EDITED | TRUSTED : EDITED);
}

/** A view of some of a segment's frames. */
export function crop(segment: Segment, frames: Span): Segment {
  const [first, end] = [frames.start - segment.frames.start, frames.end - segment.frames.start];
  const { stride } = segment.grid;
  return {
    ...segment,
    frames,
    magnitudes: {
      data: segment.magnitudes.data.subarray(first * stride, end * stride),
      rows: segment.magnitudes.rows.slice(first, end),
    },
    originals: segment.originals.slice(first, end),
    references: segment.references.slice(first, end),
    marks: segment.marks.slice(first, end),
    rotations: segment.rotations.slice(first, end),
  };
}

/** A frame's reference spectrum, to be written to. It is a copy, made when first asked for. */
export function writableReference(segment: Segment, row: number): Float32Array {
  if (segment.references[row] === segment.originals[row]) {
    segment.references[row] = segment.originals[row].slice();
  }
  return segment.references[row];
}
