/**
 * Suppresses steady noise in two stages. The first subtracts the noise from a local mean of the power,
 * which has no lone peaks and so leaves no musical noise. Its result is analysed again as a pilot for
 * the second, an empirical Wiener filter (Ghael, Sayeed and Baraniuk 1997):
 *
 *     gain = |pilot|² / (|pilot|² + μ·noise)
 *
 * Each stage averages several window lengths, so that neither attacks nor tones are smeared.
 */
import type { Kernels } from '../../kernels/kernels.ts';
import { allocatePlane, copyInto } from '../../kernels/plane.ts';
import { createShortTime, meanOverFrames, sizeFor } from '../short-time.ts';

interface Stage {
  windowSeconds: number[];
  /** The power is averaged over this many frames to each side. */
  radius: number;
  /** Turns each ratio of power to noise into a gain, in place. */
  toGains(ratios: Float32Array, least: number): void;
}

/** The noise is subtracted this many times over: most where the bins around hold nothing else. */
const [LEAST_SUBTRACTION, MOST_SUBTRACTION] = [1.1, 2.4];
/** How much of its distance from each bin the mean of the bins around makes up. */
const AROUND_RATE = 0.12;
/** Under 1, since the pilot is a little weaker than the clean sound. */
const MU = 0.45;
/** What the pilot keeps of the noise, which would come through as chirps. */
const PILOT_RESIDUE = 0.1;

const SUBTRACTION: Stage = {
  windowSeconds: [0.032, 0.064],
  radius: 3,
  toGains(ratios, least) {
    const above = new Float32Array(ratios.length);
    for (let bin = ratios.length - 2; bin >= 0; bin--) {
      above[bin] = above[bin + 1] + AROUND_RATE * (ratios[bin] - above[bin + 1]);
    }
    let [previous, below] = [ratios[1], above[0]];
    for (let bin = 0; bin + 1 < ratios.length; bin++) {
      const mean = 0.5 * ratios[bin] + 0.25 * (previous + ratios[bin + 1]);
      previous = ratios[bin];
      below += AROUND_RATE * (previous - below);
      const emptiness = Math.min(2 / (below + above[bin]), 1) ** 2;
      const times = LEAST_SUBTRACTION + emptiness * (MOST_SUBTRACTION - LEAST_SUBTRACTION);
      ratios[bin] = Math.max(1 - times / mean, least);
    }
  },
};

const WIENER: Stage = {
  windowSeconds: [0.016, 0.032, 0.064],
  radius: 1,
  toGains(ratios, least) {
    for (let bin = 0; bin < ratios.length; bin++) {
      const ratio = Math.max(ratios[bin] - PILOT_RESIDUE, 0);
      ratios[bin] = Math.max(ratio / (ratio + MU), least);
    }
  },
};

/** Keeps the ratio to a nearly silent floor within single precision. */
const LEAST_POWER = 1e-16;

/** `floor` is that of `noiseFloor`, and nothing is made quieter than `leastGain`. */
export function suppressHiss(
  kernels: Kernels,
  samples: Float32Array,
  sampleRate: number,
  floor: Float32Array,
  leastGain: number,
): Float32Array {
  return kernels.scoped(() => {
    const noisy = copyInto(kernels, samples);

    function addFiltered(
      stage: Stage,
      seconds: number,
      guide: Float32Array,
      least: number,
      out: Float32Array,
    ): void {
      const { fft, size, hop, bins, stride, window, dual } = createShortTime(
        kernels,
        sizeFor(seconds, sampleRate),
        4,
      );
      const perNoise = kernels.allocate(stride);
      for (let bin = 0; bin < bins; bin++) {
        const power = floor[Math.round((bin * (floor.length - 1)) / (bins - 1))];
        perNoise[bin] = 1 / Math.max(power, LEAST_POWER);
      }
      const [spectrum, gains] = [kernels.allocate(2 * stride), kernels.allocate(stride)];
      const ratios = allocatePlane(
        kernels,
        Math.floor((noisy.length - size) / hop) + 1,
        stride,
      ).rows;
      ratios.forEach((row, frame) => {
        fft.forward(guide, frame * hop, window, spectrum);
        kernels.magnitude(spectrum, row);
        kernels.multiply(row, row);
        kernels.multiply(row, perNoise);
      });
      const parts = [spectrum.subarray(0, stride), spectrum.subarray(stride)];
      for (let frame = 0; frame < ratios.length; frame++) {
        meanOverFrames(kernels, ratios, frame, stage.radius, gains);
        stage.toGains(gains, least);
        fft.forward(noisy, frame * hop, window, spectrum);
        for (const part of parts) kernels.multiply(part, gains);
        fft.inverseAdd(spectrum, dual, out, frame * hop);
      }
    }

    function filtered(stage: Stage, guide: Float32Array, least: number): Float32Array {
      const out = kernels.allocate(noisy.length);
      for (const seconds of stage.windowSeconds) {
        kernels.scoped(() => addFiltered(stage, seconds, guide, least, out));
      }
      for (let at = 0; at < out.length; at++) out[at] /= stage.windowSeconds.length;
      return out;
    }

    return filtered(WIENER, filtered(SUBTRACTION, noisy, 0), leastGain).slice();
  });
}
