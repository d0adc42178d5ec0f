import { besselI0 } from './bessel.ts';
import type { SoundReader } from './sound.ts';

// A Kaiser-windowed sinc (Kaiser 1974), long enough for a file that is to be kept. The shorter
// filter of resample.ts serves pitch shifts, where speed matters more.

/** Each side of the filter spans this many samples of the lower of the two rates. */
const HALF_WIDTH = 100;
/** As a share of the lower Nyquist frequency. The band is flat to 0.92 and 120 dB down from 1. */
const CUTOFF = 0.96;
const KAISER_BETA = 12.4;
/** Rates whose ratio needs more positions between two samples interpolate between this many. */
const MOST_PHASES = 1024;

const WINDOW_PEAK = besselI0(KAISER_BETA);

function lowPass(distance: number): number {
  if (Math.abs(distance) >= HALF_WIDTH) return 0;
  const window = besselI0(KAISER_BETA * Math.sqrt(1 - (distance / HALF_WIDTH) ** 2)) / WINDOW_PEAK;
  const angle = Math.PI * CUTOFF * distance;
  return CUTOFF * window * (angle === 0 ? 1 : Math.sin(angle) / angle);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function dot(taps: Float64Array, input: Float32Array, at: number): number {
  let [even, odd] = [0, 0];
  for (let tap = 0; tap < taps.length; tap += 2) {
    even += taps[tap] * input[at + tap];
    odd += taps[tap + 1] * input[at + tap + 1];
  }
  return even + odd;
}

export function lengthAtRate(length: number, from: number, to: number): number {
  return Math.max(Math.round((length * to) / from), 1);
}

/** The same sound at another whole sample rate, with no delay. */
export function atSampleRate(source: SoundReader, sampleRate: number): SoundReader {
  if (sampleRate === source.sampleRate) return source;
  const divisor = greatestCommonDivisor(sampleRate, source.sampleRate);
  const [up, down] = [sampleRate / divisor, source.sampleRate / divisor];
  const scale = Math.max(down / up, 1);
  const half = Math.ceil(HALF_WIDTH * scale);
  const phaseCount = Math.min(up, MOST_PHASES);
  const filters: Float64Array[] = [];
  const filterAt = (phase: number): Float64Array =>
    (filters[phase] ??= new Float64Array(2 * half).map(
      (_, tap) => lowPass((tap - half + 1 - phase / phaseCount) / scale) / scale,
    ));
  return {
    sampleRate,
    channelCount: source.channelCount,
    length: lengthAtRate(source.length, source.sampleRate, sampleRate),
    read(channel, start, out) {
      const first = Math.floor((start * down) / up);
      const input = new Float32Array(Math.ceil((out.length * down) / up) + 2 * half + 1);
      source.read(channel, first - half + 1, input);
      for (let index = 0; index < out.length; index++) {
        const position = (start + index) * down - first * up;
        const at = Math.floor(position / up);
        const between = ((position - at * up) * phaseCount) / up;
        const phase = Math.floor(between);
        const below = dot(filterAt(phase), input, at);
        const above = between === phase ? below : dot(filterAt(phase + 1), input, at);
        out[index] = below + (between - phase) * (above - below);
      }
    },
  };
}
