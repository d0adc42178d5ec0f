import type { Kernels } from '../../kernels/kernels.ts';
import { copyInto } from '../../kernels/plane.ts';
import { createShortTime, sizeFor } from '../short-time.ts';

/** The floor is measured in this many bands of equal width, whatever the window. */
const SECONDS = 0.032;
/** Each value is a mean over this many frames and bins, so that noise alone varies little. */
const [FRAMES, BINS] = [6, 3];
const QUANTILE = 0.1;
/** That quantile of such means of Gaussian noise, as a share of its power. */
const QUANTILE_OF_NOISE = 0.62;
/** A steady partial is narrow, and noise is not: the floor is a median over this many bins each way. */
const SMOOTHING_BINS = 8;
/** Noise is taken to rise towards the bass by at most 4 dB an octave. What is steeper is music. */
const STEEPEST = 2.5;

function quantile(values: Float32Array, share: number): number {
  return values.sort()[Math.floor(share * values.length)];
}

/**
 * The power of the steady noise in each bin from 0 Hz to Nyquist, where white noise of variance 1 has
 * 1. It is read from the quietest moments of each bin (Stahl, Fischer and Bippus 2000). Digital
 * silence does not count. Null if too little else is left.
 */
export function noiseFloor(
  kernels: Kernels,
  samples: Float32Array,
  sampleRate: number,
): Float32Array | null {
  return kernels.scoped(() => {
    const { fft, size, hop, bins, stride, window } = createShortTime(
      kernels,
      sizeFor(SECONDS, sampleRate),
      2,
    );
    const signal = copyInto(kernels, samples);
    const [spectrum, power] = [kernels.allocate(2 * stride), kernels.allocate(stride)];
    const rows: Float32Array[] = [];
    for (let at = 0; at + size <= samples.length; at += hop) {
      fft.forward(signal, at, window, spectrum);
      kernels.magnitude(spectrum, power);
      kernels.multiply(power, power);
      if (kernels.peak(power) > 0) rows.push(power.slice());
    }
    const means = new Float32Array(Math.max(Math.floor((2 * rows.length) / FRAMES) - 1, 0));
    if (means.length === 0) return null;

    const lows = Float32Array.from({ length: bins }, (_, bin) => {
      const first = Math.min(Math.max(bin - 1, 0), bins - BINS);
      for (let index = 0; index < means.length; index++) {
        let sum = 0;
        for (let frame = 0; frame < FRAMES; frame++) {
          const row = rows[(index * FRAMES) / 2 + frame];
          for (let other = first; other < first + BINS; other++) sum += row[other];
        }
        means[index] = sum / (FRAMES * BINS);
      }
      return quantile(means, QUANTILE) / QUANTILE_OF_NOISE;
    });
    return withoutPartials(lows);
  });
}

/** A sustained note never pauses, so it is told from the floor by standing out from the bins above it. */
function withoutPartials(lows: Float32Array): Float32Array {
  const smoothed = lows.map((_, bin) =>
    quantile(lows.slice(Math.max(bin - SMOOTHING_BINS, 0), bin + SMOOTHING_BINS + 1), 0.5),
  );
  for (let bin = (smoothed.length >> 1) - 1; bin > 0; bin--) {
    smoothed[bin] = Math.min(smoothed[bin], STEEPEST * smoothed[2 * bin]);
  }
  return smoothed.fill(smoothed[1], 0, 1);
}

/** The floor of a whole sound, from those of its parts. The quieter parts know best. */
export function commonFloor(floors: Float32Array[]): Float32Array | null {
  if (floors.length === 0) return null;
  return floors[0].map((_, bin) =>
    quantile(
      Float32Array.from(floors, (own) => own[bin]),
      0.25,
    ),
  );
}
