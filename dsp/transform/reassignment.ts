/**
 * Where in time and frequency the energy of each coefficient lies (Kodera, de Villedary and Gendrin
 * 1976). With `X` the spectrum of a frame, whose phase is measured from the window's centre:
 *
 *     instantaneous frequency = ∂arg X/∂t = arg(X₊·X*)     X₊ is taken one sample later
 *     group delay = −∂arg X/∂ω = Re(Xₜ·X*) / |X|²          Xₜ is taken under the window l·g(l)
 *
 * The second is from Auger and Flandrin (1995). The first, from Nelson (2001), needs no derivative
 * of the window, so it stays exact for a steady tone under a window that is cut off.
 */
import { copyInto } from '../kernels/plane.ts';
import { TWO_PI } from '../phase.ts';
import type { SoundReader } from '../sound.ts';
import { binShift, frameStart } from './grid.ts';
import type { Transform } from './transform.ts';

/** One frame, by bin. The arrays are overwritten by the next. */
export interface Gradients {
  magnitude: Float32Array;
  /** The instantaneous frequency less the bin's own, in bins. */
  offsetBins: Float32Array;
  /** The group delay in samples: positive where the energy comes after the frame's centre. */
  delaySamples: Float32Array;
}

/** Under this magnitude, −160 dB, the phase is rounding noise and both gradients are given as 0. */
const NEGLIGIBLE = 1e-8;

/** Gives the phase gradients of any frame of a channel, in the lowest `bins` bins. */
export function createGradients(
  transform: Transform,
  sound: SoundReader,
  channel: number,
  bins = transform.grid.bins,
): (frame: number) => Gradients {
  const { kernels, grid, window } = transform;
  const { stride, windowLength, cyclesPerBin } = grid;
  const ramped = copyInto(
    kernels,
    window.map((height, index) => height * (index - windowLength / 2)),
  );
  const signal = kernels.allocate(windowLength + 4);
  const [now, later, timed] = [0, 1, 2].map(() => kernels.allocate(2 * stride));
  const [magnitude, offsetBins, delaySamples] = [0, 1, 2].map(() => new Float32Array(bins));

  return (frame) => {
    sound.read(channel, frameStart(grid, frame), signal);
    transform.analyse(frame, signal, 0, now);
    transform.analyse(frame, signal, 1, later);
    transform.analyse(frame, signal, 0, timed, ramped);
    const shift = binShift(grid, frame);
    for (let bin = 0; bin < bins; bin++) {
      const real = now[bin];
      const imaginary = now[stride + bin];
      const power = real * real + imaginary * imaginary;
      magnitude[bin] = Math.sqrt(power);
      offsetBins[bin] = delaySamples[bin] = 0;
      if (magnitude[bin] < NEGLIGIBLE) continue;
      const cosine = later[bin] * real + later[stride + bin] * imaginary;
      const sine = later[stride + bin] * real - later[bin] * imaginary;
      const cycles = Math.atan2(sine, cosine) / TWO_PI - (bin + shift) * cyclesPerBin;
      offsetBins[bin] = (cycles - Math.round(cycles)) / cyclesPerBin;
      delaySamples[bin] = (timed[bin] * real + timed[stride + bin] * imaginary) / power;
    }
    return { magnitude, offsetBins, delaySamples };
  };
}

/** The sum over the bins of a frame of `|X|²`, for a full-scale sine. */
export function sinePower({ window, grid }: Transform): number {
  return window.reduce((sum, height) => sum + height * height, 0) / (4 * grid.cyclesPerBin);
}
