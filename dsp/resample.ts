import type { SoundReader } from './sound.ts';

/** Each side of the filter spans this many samples of the lower of the two rates. */
const HALF_WIDTH = 32;
/** The share of the lower Nyquist frequency at which the filter is 6 dB down. */
const CUTOFF = 0.94;
/** The filter is tabulated at this many positions between two samples, and interpolated. */
const PHASES = 128;

/** A sinc under a Blackman window, which rejects aliases and images by more than 70 dB. */
function lowPass(distance: number): number {
  if (Math.abs(distance) >= HALF_WIDTH) return 0;
  const turn = (Math.PI * distance) / HALF_WIDTH;
  const angle = Math.PI * CUTOFF * distance;
  const sinc = angle === 0 ? 1 : Math.sin(angle) / angle;
  return CUTOFF * sinc * (0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn));
}

/** A sound and the one mixed into it are read in turns, each at its own speed. */
const MOST_FILTERS = 8;
const filters = new Map<number, Float32Array[]>();

/** The taps for each position between two samples, for a filter widened by `scale`. */
function filterFor(scale: number): Float32Array[] {
  const known = filters.get(scale);
  if (known) return known;
  const half = Math.ceil(HALF_WIDTH * scale);
  const phases = Array.from({ length: PHASES + 1 }, (_, phase) =>
    new Float32Array(2 * half).map(
      (_, tap) => lowPass((tap - half + 1 - phase / PHASES) / scale) / scale,
    ),
  );
  if (filters.size === MOST_FILTERS) filters.clear();
  filters.set(scale, phases);
  return phases;
}

/** How many samples of its source, at most, a resampled sound reads beyond either end of a span. */
export function resamplerReach(speed: number): number {
  return Math.ceil(HALF_WIDTH * Math.max(speed, 1)) + 3;
}

/** The sound played `speed` times as fast. What would rise past the Nyquist frequency is dropped. */
export function resampled(source: SoundReader, speed: number): SoundReader {
  if (speed === 1) return source;
  const phases = filterFor(Math.max(speed, 1));
  const taps = phases[0].length;
  return {
    sampleRate: source.sampleRate,
    channelCount: source.channelCount,
    length: Math.ceil(source.length / speed),
    read(channel, start, out) {
      const first = Math.floor(start * speed);
      const input = new Float32Array(Math.ceil(out.length * speed) + taps + 1);
      source.read(channel, first - taps / 2 + 1, input);
      for (let index = 0; index < out.length; index++) {
        const position = (start + index) * speed - first;
        const at = Math.floor(position);
        const between = (position - at) * PHASES;
        const phase = Math.floor(between);
        const lower = phases[phase];
        const upper = phases[phase + 1];
        let below = 0;
        let above = 0;
        for (let tap = 0; tap < taps; tap++) {
          below += input[at + tap] * lower[tap];
          above += input[at + tap] * upper[tap];
        }
        out[index] = below + (between - phase) * (above - below);
      }
    },
  };
}
