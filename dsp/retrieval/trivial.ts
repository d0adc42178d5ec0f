import { allocatePlane } from '../kernels/plane.ts';
import { fillRandomPhase, hash } from '../random.ts';
import type { Transform } from '../transform/transform.ts';
import type { Problem, Solution } from './problem.ts';
import type { PhaseStream, StreamFactory } from './stream.ts';

/** A stream that takes whatever phase `guess` writes, except where the phase is known. */
function guessingStream(
  { kernels, grid }: Transform,
  guess: (phase: Float32Array) => void,
): PhaseStream {
  const guessed = kernels.allocate(grid.stride);
  const merged = kernels.allocate(grid.stride);
  return {
    lookahead: 0,
    push(magnitude, knownPhase, spectrum) {
      guess(guessed);
      if (knownPhase) {
        merged.set(knownPhase);
        kernels.fillUnknown(merged, guessed, 0);
      }
      kernels.fromPolar(magnitude, knownPhase ? merged : guessed, spectrum);
    },
  };
}

export const createZeroPhase: StreamFactory = (transform) =>
  guessingStream(transform, (phase) => phase.fill(0));

export const createRandomPhase: StreamFactory = (transform, { seed }) => {
  let frame = 0;
  return guessingStream(transform, (phase) => fillRandomPhase(hash(seed, frame++), phase));
};

/** The source's own phase under the edited magnitudes: what most spectral editors do. */
export function solveWithOriginal({ transform, magnitudes, originals }: Problem): Solution {
  const { kernels, grid } = transform;
  const spectra = allocatePlane(kernels, originals.length, 2 * grid.stride).rows;
  spectra.forEach((spectrum, frame) => {
    spectrum.set(originals[frame]);
    kernels.projectOntoMagnitudes(spectrum, magnitudes.rows[frame], null);
  });
  return { spectra };
}
