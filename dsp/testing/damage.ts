import { fromDb } from '../decibels.ts';
import { TWO_PI } from '../phase.ts';
import { uniform } from '../random.ts';

function energy(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample * sample, 0);
}

export function snrDb(clean: Float32Array, other: Float32Array): number {
  return 10 * Math.log10(energy(clean) / energy(clean.map((sample, at) => sample - other[at])));
}

function addedAt(clean: Float32Array, added: Float32Array, underDb: number): Float32Array {
  const gain = Math.sqrt(energy(clean) / energy(added)) * fromDb(-underDb);
  return clean.map((sample, at) => sample + gain * added[at]);
}

export function clippedAt(clean: Float32Array, upper: number, lower = -upper): Float32Array {
  return clean.map((sample) => Math.min(Math.max(sample, lower), upper));
}

/** Clips both sides at the level that leaves this SNR. */
export function withClipping(clean: Float32Array, leftDb = 10): Float32Array {
  let [low, high] = [0, 1];
  for (let step = 0; step < 20; step++) {
    const level = (low + high) / 2;
    if (snrDb(clean, clippedAt(clean, level)) > leftDb) high = level;
    else low = level;
  }
  return clippedAt(clean, high);
}

/** Adds twelve harmonics at 1/k, whose frequency drifts by ±0.02 Hz over 7 s. */
export function withHum(
  clean: Float32Array,
  sampleRate: number,
  hertz = 49.93,
  underDb = 10,
): Float32Array {
  let phase = 0;
  const hum = clean.map((_, at) => {
    phase += (TWO_PI * (hertz + 0.02 * Math.sin((TWO_PI * at) / sampleRate / 7))) / sampleRate;
    let sum = 0;
    for (let k = 1; k <= 12; k++) sum += Math.sin(k * phase + k * k) / k;
    return sum;
  });
  return addedAt(clean, hum, underDb);
}

/** Adds white Gaussian noise. */
export function withHiss(clean: Float32Array, underDb = 10, seed = 1): Float32Array {
  const gaussian = (_: number, at: number): number =>
    Math.sqrt(-2 * Math.log(1 - uniform(seed, 2 * at))) *
    Math.cos(TWO_PI * uniform(seed, 2 * at + 1));
  return addedAt(clean, clean.map(gaussian), underDb);
}
