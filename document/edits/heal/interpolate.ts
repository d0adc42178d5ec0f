import { uniform } from '../../../dsp/random.ts';
import type { SoundReader } from '../../../dsp/sound.ts';
import type { EditContext } from '../kind.ts';
import { EDITED, FOREIGN, mark, TRUSTED, type Segment } from '../segment.ts';
import type { Footprint } from './footprint.ts';
import { BORDER_FRAMES, FURTHEST_SECONDS } from './reach.ts';

const BORDER_BINS = 9;
/** A border one second away counts as much as one this many hertz away. */
const HERTZ_PER_SECOND = 1000;
/** The standard deviation of the magnitudes of noise, over their root mean square. */
const NOISE_SPREAD = 0.46;

/** The sound just outside a region. `roughness` is 0 for a steady partial and 1 for noise. */
interface Border {
  level: number;
  roughness: number;
}

function borderInTime(magnitudes: number[]): Border | null {
  if (magnitudes.length === 0) return null;
  const mean = magnitudes.reduce((sum, value) => sum + value) / magnitudes.length;
  const level = Math.hypot(...magnitudes) / Math.sqrt(magnitudes.length);
  const spread = level > 0 ? Math.sqrt(Math.max(1 - (mean / level) ** 2, 0)) : 0;
  return { level, roughness: Math.min(spread / NOISE_SPREAD, 1) };
}

/** The median passes over a partial that runs beside the region. */
function borderInFrequency(magnitudes: Float32Array): Border | null {
  if (magnitudes.length === 0) return null;
  const median = magnitudes.slice().sort()[magnitudes.length >> 1];
  return { level: median / Math.sqrt(Math.LN2), roughness: 1 };
}

function forEachRun(
  length: number,
  isInside: (index: number) => boolean,
  visit: (start: number, end: number) => void,
): void {
  for (let start = 0; start < length; start++) {
    if (!isInside(start)) continue;
    let end = start + 1;
    while (end < length && isInside(end)) end++;
    visit(start, end);
    start = end;
  }
}

/** White noise whose coefficients have a mean square of 1. Its magnitudes are a valid texture. */
function noiseFor({ source, transform }: EditContext): SoundReader {
  const scale = Math.sqrt(12 / transform.window.reduce((sum, height) => sum + height ** 2, 0));
  const { sampleRate, channelCount, length } = source;
  const read: SoundReader['read'] = (channel, start, out) => {
    for (let n = 0; n < out.length; n++) out[n] = scale * (uniform(channel, start + n) - 0.5);
  };
  return { sampleRate, channelCount, length, read };
}

/**
 * Gives each coefficient the mean of the borders before, after, below and above it, weighted by
 * inverse squared distance, and leaves its phase to retrieval. One with no border stays as it is.
 */
export function interpolate(
  segment: Segment,
  { inSegment, weights }: Footprint,
  soundSeconds: number,
  context: EditContext,
): void {
  const { grid, frameSeconds, binHz } = segment;
  const { bins, stride } = grid;
  const offset = inSegment.start - segment.frames.start;
  const { rows } = segment.magnitudes;
  const [shares, levels, roughnesses] = [0, 1, 2].map(
    () => new Float32Array(weights.length * bins),
  );
  function add(
    index: number,
    bin: number,
    border: Border | null,
    seconds: number,
    furthest = Infinity,
  ): void {
    if (!border || seconds >= furthest) return;
    const share = (1 / seconds - 1 / furthest) ** 2;
    shares[index * bins + bin] += share;
    levels[index * bins + bin] += share * border.level;
    roughnesses[index * bins + bin] += share * border.roughness;
  }

  function beyond(from: number, step: number, bin: number): Border | null {
    const magnitudes: number[] = [];
    for (let index = from; magnitudes.length < BORDER_FRAMES; index += step) {
      const seconds = (inSegment.start + index) * frameSeconds;
      const isSound = seconds >= 0 && seconds <= soundSeconds;
      if (!isSound || !rows[offset + index] || weights[index]?.[bin] > 0) break;
      magnitudes.push(rows[offset + index][bin]);
    }
    return borderInTime(magnitudes);
  }

  for (let bin = 0; bin < bins; bin++) {
    forEachRun(
      weights.length,
      (index) => weights[index][bin] > 0,
      (start, end) => {
        const [early, late] = [beyond(start - 1, -1, bin), beyond(end, 1, bin)];
        for (let index = start; index < end; index++) {
          add(index, bin, early, (index - start + 1) * frameSeconds, FURTHEST_SECONDS);
          add(index, bin, late, (end - index) * frameSeconds, FURTHEST_SECONDS);
        }
      },
    );
  }
  weights.forEach((own, index) => {
    const row = rows[offset + index];
    forEachRun(
      bins,
      (bin) => own[bin] > 0,
      (start, end) => {
        let [low, high] = [start, end];
        while (start - low < BORDER_BINS && own[low - 1] === 0) low--;
        while (high - end < BORDER_BINS && own[high] === 0) high++;
        const [below, above] = [row.subarray(low, start), row.subarray(end, high)].map(
          borderInFrequency,
        );
        for (let bin = start; bin < end; bin++) {
          add(index, bin, below, ((bin - start + 1) * binHz) / HERTZ_PER_SECOND);
          add(index, bin, above, ((end - bin) * binHz) / HERTZ_PER_SECOND);
        }
      },
    );
  });

  context.analyse(noiseFor(context), context.noiseChannel, inSegment).forEach((noise, index) => {
    const row = rows[offset + index];
    for (let bin = 0, at = index * bins; bin < bins; bin++, at++) {
      if (shares[at] === 0) continue;
      const grain = Math.sqrt(noise[bin] ** 2 + noise[stride + bin] ** 2);
      const estimate =
        (levels[at] / shares[at]) * (1 + (roughnesses[at] / shares[at]) * (grain - 1));
      const weight = weights[index][bin];
      row[bin] = (1 - weight) * row[bin] + weight * Math.max(estimate, 0);
      mark(segment, offset + index, bin, EDITED | FOREIGN, TRUSTED);
    }
  });
}
