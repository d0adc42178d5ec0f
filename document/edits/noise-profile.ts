import type { Span } from '../../dsp/sound.ts';
import type { EditContext } from './kind.ts';
import type { Region } from './region.ts';
import { forEachWeight, framesOfRegion, type Axes } from './segment.ts';

/** The mean over this many window lengths, 3 s at the defaults, is good to half a decibel. */
const MOST_WINDOWS = 64;
const MOST_REMEMBERED = 16;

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

function measure(region: Region, axes: Axes, context: EditContext): Float32Array {
  const { source, warp } = context;
  const segment = context.before(profileFrames(region, axes));
  const seconds = (warp.time * source.length) / source.sampleRate;
  const lastRow = seconds / axes.frameSeconds - segment.frames.start;
  const powers = new Float64Array(axes.grid.bins);
  const weights = new Float64Array(axes.grid.bins);
  forEachWeight(segment, region, (row, bin, weight) => {
    if (row > lastRow) return;
    powers[bin] += weight * segment.magnitudes.rows[row][bin] ** 2;
    weights[bin] += weight;
  });
  return Float32Array.from(powers, (power, bin) => power && power / weights[bin]);
}

/** All that a profile depends on, as text; null if edits carry samples, which are too many. */
function keyOf(region: Region, axes: Axes, context: EditContext): string | null {
  const { source, channel, earlier, transform } = context;
  let hasSamples = false;
  const key = JSON.stringify(
    [source.id, channel, transform.kernels.name, axes, region, earlier],
    (_, value: unknown) => {
      if (!ArrayBuffer.isView(value)) return value;
      hasSamples = true;
      return null;
    },
  );
  return hasSamples || source.id === undefined ? null : key;
}

const remembered = new Map<string, Float32Array>();

/** The mean power of each bin within a region, and 0 for the bins that it leaves out. */
export function noiseProfile(region: Region, segment: Axes, context: EditContext): Float32Array {
  const axes = { grid: segment.grid, frameSeconds: segment.frameSeconds, binHz: segment.binHz };
  const key = keyOf(region, axes, context);
  if (key === null) return measure(region, axes, context);
  const profile = remembered.get(key) ?? measure(region, axes, context);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, profile);
  return profile;
}
