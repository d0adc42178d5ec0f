import type { Span } from '../../dsp/sound.ts';
import type { EditContext } from './kind.ts';
import type { Region } from './region.ts';
import { forEachWeight, framesOfRegion, type Axes, type Segment } from './segment.ts';

/** The mean over this many window lengths, 3 s at the defaults, is good to half a decibel. */
const MOST_WINDOWS = 64;

/** The frames that the noise is learnt from. Those that look past the region's sides are left out. */
export function profileFrames(region: Region, axes: Axes): Span {
  const { overlap } = axes.grid;
  const reach = framesOfRegion({ region }, axes);
  const first = Math.max(reach.start, 0);
  const trim = Math.max(Math.min(Math.ceil(overlap / 2), Math.floor((reach.end - first) / 4)), 0);
  const start = first + trim;
  const end = Math.min(reach.end - trim, start + MOST_WINDOWS * overlap);
  return { start, end: Math.max(end, start + 1) };
}

/** The mean power of each bin within a region, and 0 for the bins that it leaves out. */
export function noiseProfile(
  region: Region,
  segment: Segment,
  { source, warp }: EditContext,
): Float32Array {
  const seconds = (warp.time * source.length) / source.sampleRate;
  const lastRow = seconds / segment.frameSeconds - segment.frames.start;
  const powers = new Float64Array(segment.grid.bins);
  const weights = new Float64Array(segment.grid.bins);
  forEachWeight(segment, region, (row, bin, weight) => {
    if (row > lastRow) return;
    powers[bin] += weight * segment.magnitudes.rows[row][bin] ** 2;
    weights[bin] += weight;
  });
  return Float32Array.from(powers, (power, bin) => power && power / weights[bin]);
}
