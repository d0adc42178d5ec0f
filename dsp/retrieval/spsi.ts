/*
 * Single-Pass Spectrogram Inversion, SPSI (Beauregard, Harish and Wyse 2015).
 *
 * This is a phase-locked vocoder that has only magnitudes. It takes each spectral peak for a steady
 * sine. A parabola through the log-magnitudes L of the peak's bin m and its neighbours gives the
 * sine's instantaneous frequency, m + p bins, by which its phase advances over a hop a:
 *
 *     p = (L(m−1) − L(m+1)) / (2·(L(m−1) − 2·L(m) + L(m+1)))
 *     φ(m, n) = φ(m, n−1) + 2πa·(m + p)/M                          for FFT size M
 *
 * The bins down both slopes are locked to the peak's phase. They do not alternate by π, because
 * phase is measured from the window's centre. This sets the group delay to zero, which suits held
 * notes and smears attacks and glides.
 */

import { TWO_PI, wrap } from '../phase.ts';
import type { Grid } from '../transform/grid.ts';
import type { Transform } from '../transform/transform.ts';
import type { PhaseStream } from './stream.ts';

/** SPSI as a stream. `kernels.lockToPeaks` is the function below, or its SIMD version. */
export function createSpsi({ kernels, grid }: Transform): PhaseStream {
  const scratch = kernels.allocate(grid.stride);
  const phase = kernels.allocate(grid.stride);
  return {
    lookahead: 0,
    push(magnitude, knownPhase, spectrum) {
      kernels.logarithm(magnitude, scratch);
      kernels.lockToPeaks(scratch, grid, phase);
      if (knownPhase) {
        scratch.set(knownPhase);
        kernels.fillUnknown(scratch, phase, 0);
        phase.set(scratch);
      }
      kernels.fromPolar(magnitude, phase, spectrum);
    },
  };
}

/** Advances `phase` by one frame. A trough goes with the peak above it. */
export function lockToPeaks(logMagnitude: Float32Array, grid: Grid, phase: Float32Array): void {
  const radiansPerBin = TWO_PI * grid.hop * grid.cyclesPerBin;
  const lastBin = grid.bins - 1;
  for (let bin = 1; bin < lastBin; bin++) {
    const toLeft = logMagnitude[bin - 1] - logMagnitude[bin];
    const toRight = logMagnitude[bin + 1] - logMagnitude[bin];
    if (toLeft < 0 && toRight < 0) {
      const offset = (0.5 * (toLeft - toRight)) / (toLeft + toRight);
      phase[bin] = wrap(phase[bin] + radiansPerBin * (bin + offset));
    } else if (toLeft > 0 && toRight <= 0) {
      phase[bin] = phase[bin - 1];
    }
  }
  for (let bin = lastBin - 1; bin > 0; bin--) {
    if (logMagnitude[bin + 1] > logMagnitude[bin]) phase[bin] = phase[bin + 1];
  }
}
