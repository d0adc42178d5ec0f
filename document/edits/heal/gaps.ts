import { boundsOf, weigherOf, type Bounds, type Region } from '../region.ts';

/** Past this length a model no longer predicts the waveform, and magnitudes are interpolated. */
const LONGEST_SECONDS = 0.4;
const SCAN = { stepSeconds: 0.004, mostSeconds: 20, bins: 1024 };

export function isShort({ startSeconds, endSeconds }: Bounds): boolean {
  return endSeconds - startSeconds <= LONGEST_SECONDS;
}

const knownGaps = new WeakMap<Region, Bounds[]>();

/** The separate stretches of time in which a region has weight, in order. */
export function gapsOf(region: Region): readonly Bounds[] {
  const gaps = knownGaps.get(region) ?? scanForGaps(region);
  knownGaps.set(region, gaps);
  return gaps;
}

function scanForGaps(region: Region): Bounds[] {
  const bounds = boundsOf(region);
  const seconds = bounds.endSeconds - bounds.startSeconds;
  if (!(seconds > 0)) return [];
  if (region.shape === 'box' || region.shape === 'stroke' || seconds > SCAN.mostSeconds) {
    return [bounds];
  }

  const steps = Math.ceil(seconds / SCAN.stepSeconds);
  const timeAt = (step: number): number =>
    bounds.startSeconds + (seconds * Math.min(Math.max(step, 0), steps)) / steps;
  const binHz = Math.min(bounds.highHz, 96000) / (SCAN.bins - 1);
  const weigh = weigherOf(region, binHz, SCAN.bins, seconds / steps);
  const weights = new Float32Array(SCAN.bins);
  const gaps: Bounds[] = [];
  for (let step = 0; step < steps; step++) {
    weigh(timeAt(step + 0.5), weights.fill(0));
    if (!weights.some((weight) => weight > 0)) continue;
    const [startSeconds, endSeconds] = [timeAt(step - 0.5), timeAt(step + 1.5)];
    const last = gaps.at(-1);
    if (last && last.endSeconds >= startSeconds) last.endSeconds = endSeconds;
    else gaps.push({ ...bounds, startSeconds, endSeconds });
  }
  return gaps;
}
