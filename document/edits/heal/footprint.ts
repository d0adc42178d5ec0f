import type { Span } from '../../../dsp/sound.ts';
import { weigherOf, type Bounds, type Region } from '../region.ts';
import type { Axes, Segment } from '../segment.ts';

/** The coefficients into which a window smears the damage of one gap. */
export interface Footprint {
  /** Every frame whose window overlaps the gap. */
  frames: Span;
  /** Those of them that the segment has, and the weights of each. */
  inSegment: Span;
  weights: Float32Array[];
}

/** How long a window lasts in an edit's own seconds, whatever is stretched or shifted later. */
export function windowSeconds({ grid, frameSeconds, binHz }: Axes): number {
  const { windowLength, hop, cyclesPerBin } = grid;
  return windowLength * Math.max(frameSeconds / hop, cyclesPerBin / binHz);
}

/** The frames centred less than `seconds` from the bounds. */
export function framesNear(bounds: Bounds, seconds: number, { frameSeconds }: Axes): Span {
  return {
    start: Math.floor((bounds.startSeconds - seconds) / frameSeconds) + 1,
    end: Math.ceil((bounds.endSeconds + seconds) / frameSeconds),
  };
}

/** Gives each frame the greatest weight that the region has anywhere under its window. */
export function footprintOf(
  segment: Segment,
  region: Region,
  gap: Bounds,
  halfWindowSeconds: number,
): Footprint {
  const { grid, frameSeconds, binHz } = segment;
  const frames = framesNear(gap, halfWindowSeconds, segment);
  const start = Math.max(frames.start, segment.frames.start);
  const end = Math.max(Math.min(frames.end, segment.frames.end), start);
  const weights = Array.from({ length: end - start }, () => new Float32Array(grid.bins));

  // The gap is weighed in cells of its own, since a click can fall between two frames.
  const cells = Math.ceil((gap.endSeconds - gap.startSeconds) / frameSeconds);
  const cellSeconds = (gap.endSeconds - gap.startSeconds) / cells;
  const cellAt = (seconds: number): number => (seconds - gap.startSeconds) / cellSeconds;
  const weigh = weigherOf(region, binHz, grid.bins, cellSeconds);
  const column = new Float32Array(grid.bins);
  const firstCell = Math.max(Math.floor(cellAt(start * frameSeconds - halfWindowSeconds)) - 1, 0);
  const endCell = Math.min(cellAt(end * frameSeconds + halfWindowSeconds), cells);
  for (let cell = firstCell; cell < endCell; cell++) {
    const startSeconds = gap.startSeconds + cell * cellSeconds;
    weigh(startSeconds + cellSeconds / 2, column.fill(0));
    const own = { ...gap, startSeconds, endSeconds: startSeconds + cellSeconds };
    const seenBy = framesNear(own, halfWindowSeconds, segment);
    for (let frame = Math.max(seenBy.start, start); frame < Math.min(seenBy.end, end); frame++) {
      const row = weights[frame - start];
      for (let bin = 0; bin < grid.bins; bin++) row[bin] = Math.max(row[bin], column[bin]);
    }
  }
  return { frames, inSegment: { start, end }, weights };
}
