/**
 * Declipping by social sparsity (Siedenburg, Kowalski and Dörfler 2014). Each round scales every
 * coefficient by how much power `P` it and its neighbours in time have,
 *
 *     c ← c · P / (P + λ²)
 *
 * synthesises, puts the unclipped samples back, and holds the clipped ones beyond their level, while
 * λ falls. No one window suits both attacks and tones, so this is done with several, and the results
 * are averaged with weights that favour, at each moment, the window under which the sound is sparsest.
 */
import type { Kernels } from '../../kernels/kernels.ts';
import { allocatePlane, copyInto } from '../../kernels/plane.ts';
import { createShortTime, meanOverFrames, sizeFor, type ShortTime } from '../short-time.ts';

/** Window lengths in seconds, each with how many frames to each side are a coefficient's neighbours. */
const WINDOWS = [
  { seconds: 0.012, radius: 2 },
  { seconds: 0.046, radius: 1 },
  { seconds: 0.093, radius: 3 },
  { seconds: 0.372, radius: 2 },
];
const OVERLAP = 4;
const ROUNDS = 180;
const MOMENTUM = 0.9;
/** λ falls geometrically between these shares of the largest coefficient. */
const [FIRST_THRESHOLD, LAST_THRESHOLD] = [3e-2, 2e-5];
/** Sparsity is judged over this long to each side, and a result's weight is its cost to this power. */
const JUDGED_SECONDS = 0.1;
const WEIGHT_POWER = -5;
const SAMPLES_PER_WEIGHT = 64;

/** The frames that cover one of the positions, or lie within `radius` of such a frame. */
function framesNear(
  { size, hop }: ShortTime,
  positions: Int32Array,
  count: number,
  radius: number,
): number[] {
  const isNear = new Uint8Array(count);
  let reached = 0;
  for (const position of positions) {
    const first = Math.max(Math.floor((position - size) / hop) + 1 - radius, reached);
    reached = Math.floor(position / hop) + 1 + radius;
    isNear.fill(1, first, reached);
  }
  return [...isNear.keys()].filter((frame) => isNear[frame]);
}

function shrink(spectrum: Float32Array, powers: Float32Array, threshold: number): void {
  const stride = powers.length;
  for (let bin = 0; bin < stride; bin++) {
    const gain = powers[bin] / (powers[bin] + threshold);
    spectrum[bin] *= gain;
    spectrum[stride + bin] *= gain;
  }
}

/** The restored values at the clipped positions, under one window. */
function restore(
  kernels: Kernels,
  frame: ShortTime,
  radius: number,
  samples: Float32Array,
  clipped: Int32Array,
): Float32Array {
  const { fft, size, hop, stride, window, dual } = frame;
  const count = Math.floor((samples.length - size) / hop) + 1;
  const [changed, analysed] = [0, radius].map((reach) => framesNear(frame, clipped, count, reach));
  const spectra = allocatePlane(kernels, count, 2 * stride).rows;
  const powers = allocatePlane(kernels, count, stride).rows;
  const [signal, out, mean] = [
    copyInto(kernels, samples),
    kernels.allocate(samples.length),
    kernels.allocate(stride),
  ];
  const values = Float32Array.from(clipped, (at) => samples[at]);

  for (let round = 0; round < ROUNDS; round++) {
    let peak = 0;
    for (const at of round === 0 ? analysed : changed) {
      fft.forward(signal, at * hop, window, spectra[at]);
      kernels.magnitude(spectra[at], powers[at]);
      kernels.multiply(powers[at], powers[at]);
      peak = Math.max(peak, kernels.peak(powers[at]));
    }
    const share = FIRST_THRESHOLD * (LAST_THRESHOLD / FIRST_THRESHOLD) ** (round / (ROUNDS - 1));
    out.fill(0);
    for (const at of changed) {
      meanOverFrames(kernels, powers, at, radius, mean);
      shrink(spectra[at], mean, share * share * peak);
      fft.inverseAdd(spectra[at], dual, out, at * hop);
    }
    for (let index = 0; index < clipped.length; index++) {
      const at = clipped[index];
      const level = samples[at];
      const sign = level > 0 ? 1 : -1;
      const excess = sign * (out[at] - level);
      // A rounded `max(excess, 0)`: a clipped sample most likely lay beyond the level, and not on it.
      const value = level + sign * 0.5 * (excess + Math.sqrt(excess * excess + share * share));
      signal[at] = value + MOMENTUM * (value - values[index]);
      values[index] = value;
    }
  }
  return values;
}

/** `Σ √|c|` around every `SAMPLES_PER_WEIGHT`-th sample. */
function sparsityCosts(
  kernels: Kernels,
  frame: ShortTime,
  samples: Float32Array,
  clipped: Int32Array,
  reach: number,
): Float64Array {
  const { fft, size, hop, bins, stride, window } = frame;
  const [signal, spectrum, magnitude] = [
    copyInto(kernels, samples),
    kernels.allocate(2 * stride),
    kernels.allocate(stride),
  ];
  const costs = new Float64Array(Math.ceil(samples.length / SAMPLES_PER_WEIGHT)).fill(1e-9);
  const count = Math.floor((samples.length - size) / hop) + 1;
  for (const at of framesNear(frame, clipped, count, Math.ceil(reach / hop))) {
    fft.forward(signal, at * hop, window, spectrum);
    kernels.magnitude(spectrum, magnitude);
    let cost = 0;
    for (let bin = 0; bin < bins; bin++) cost += Math.sqrt(magnitude[bin]);
    const [centre, radius] = [
      (at * hop + size / 2) / SAMPLES_PER_WEIGHT,
      reach / SAMPLES_PER_WEIGHT,
    ];
    const end = Math.min(centre + radius, costs.length);
    for (let index = Math.max(Math.ceil(centre - radius), 0); index < end; index++) {
      costs[index] += cost * (1 - Math.abs(index - centre) / radius);
    }
  }
  return costs;
}

/** Restores the samples at the `clipped` positions, which are sorted, and changes no other. */
export function declipped(
  kernels: Kernels,
  samples: Float32Array,
  clipped: Int32Array,
  sampleRate: number,
): Float32Array {
  const restored = samples.slice();
  if (clipped.length === 0) return restored;
  // The thresholds suit a sound whose restored peaks are near 1.
  const scale = (3 * clipped.reduce((sum, at) => sum + Math.abs(samples[at]), 0)) / clipped.length;
  const scaled = samples.map((sample) => sample / scale);
  const [sums, weights] = [new Float64Array(clipped.length), new Float64Array(clipped.length)];
  for (const { seconds, radius } of WINDOWS) {
    kernels.scoped(() => {
      const frame = createShortTime(kernels, sizeFor(seconds, sampleRate), OVERLAP);
      const values = restore(kernels, frame, radius, scaled, clipped);
      const whole = scaled.slice();
      clipped.forEach((at, index) => (whole[at] = values[index]));
      const costs = sparsityCosts(kernels, frame, whole, clipped, JUDGED_SECONDS * sampleRate);
      clipped.forEach((at, index) => {
        const weight = costs[Math.floor(at / SAMPLES_PER_WEIGHT)] ** WEIGHT_POWER;
        sums[index] += weight * values[index];
        weights[index] += weight;
      });
    });
  }
  clipped.forEach((at, index) => (restored[at] = (scale * sums[index]) / weights[index]));
  return restored;
}
