import type { Transform } from '../transform/transform.ts';
import type { PhaseStream } from './stream.ts';

/** Single-Pass Spectrogram Inversion (Beauregard, Harish and Wyse 2015): a phase-locked vocoder. */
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
