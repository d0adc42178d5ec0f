/**
 * The true peak is the highest value of the continuous signal that the samples stand for (ITU-R
 * BS.1770-4, annex 2). The signal is oversampled twice everywhere, and four times around its
 * highest crests, where a parabola through three values gives the top.
 */
import type { SoundReader, Span } from '../sound.ts';

/** Each side of the interpolating filter spans this many samples. */
const HALF_WIDTH = 24;
/** How many samples `truePeak` reads on each side of its span. */
export const TRUE_PEAK_MARGIN = HALF_WIDTH + 1;
/** Oversampled twice, a crest shows at least cos(π/4) of its height. Lower ones cannot win. */
const LEAST_SHARE = 0.7;

/** The taps that give the value `fraction` past a sample: a sinc under a Hann window. */
function tapsFor(fraction: number): Float64Array {
  return Float64Array.from({ length: 2 * HALF_WIDTH }, (_, tap) => {
    const angle = Math.PI * (tap - HALF_WIDTH + 1 - fraction);
    return (Math.sin(angle) / angle) * (0.5 + 0.5 * Math.cos(angle / HALF_WIDTH));
  });
}

const QUARTER_TAPS = [0.25, 0.5, 0.75].map(tapsFor);

/** The signal at a position that is counted in quarters of a sample. */
function valueAt(samples: Float32Array, quarters: number): number {
  const whole = quarters >> 2;
  if ((quarters & 3) === 0) return samples[whole];
  const taps = QUARTER_TAPS[(quarters & 3) - 1];
  const first = whole - HALF_WIDTH + 1;
  let value = 0;
  for (let tap = 0; tap < taps.length; tap++) value += taps[tap] * samples[first + tap];
  return value;
}

/** The top of the parabola through three evenly spaced values, if the middle one is the highest. */
function crest(left: number, middle: number, right: number): number {
  const bend = 2 * middle - left - right;
  if (middle < left || middle < right || bend === 0) return middle;
  return middle + (right - left) ** 2 / (8 * bend);
}

export function samplePeak(samples: Float32Array): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  return peak;
}

/** The true peak in a span of one channel. For steady tones to 0.45 of the rate, within 0.05 dB. */
export function truePeak(sound: SoundReader, channel: number, { start, end }: Span): number {
  const samples = new Float32Array(end - start + 2 * TRUE_PEAK_MARGIN);
  sound.read(channel, start - TRUE_PEAK_MARGIN, samples);
  let peak = samplePeak(samples.subarray(TRUE_PEAK_MARGIN, -TRUE_PEAK_MARGIN));
  const first = 4 * TRUE_PEAK_MARGIN;
  let before = valueAt(samples, first - 2);
  let here = valueAt(samples, first);
  for (let at = first; at < first + 4 * (end - start); at += 2) {
    const after = valueAt(samples, at + 2);
    const sign = Math.sign(here);
    const height = sign * here;
    if (height > LEAST_SHARE * peak && height >= sign * before && height >= sign * after) {
      const rising = sign * valueAt(samples, at - 1);
      const falling = sign * valueAt(samples, at + 1);
      peak = Math.max(
        peak,
        crest(sign * before, rising, height),
        crest(rising, height, falling),
        crest(height, falling, sign * after),
      );
    }
    before = here;
    here = after;
  }
  return peak;
}
