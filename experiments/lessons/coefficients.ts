import { allocatePlane } from '../../dsp/kernels/plane.ts';
import type { Problem } from '../../dsp/retrieval/problem.ts';
import { samplesUnder } from '../../dsp/transform/grid.ts';
import { allocateSignal, edgeGain, synthesise } from '../../dsp/transform/overlap-add.ts';
import type { Sets } from './projections.ts';

/** All of a problem's coefficients as one vector: its spectra, one after another. */
export interface CoefficientSpace extends Sets {
  /** Those of the sound itself. */
  original: Float32Array;
  /** The inverse transform. */
  samplesOf(c: Float32Array): Float32Array;
  /** Laid out as the problem's magnitudes are. */
  magnitudesOf(c: Float32Array): Float32Array;
}

export function coefficientSpace(problem: Problem): CoefficientSpace {
  const { transform, frames, length, magnitudes, originals } = problem;
  const { kernels, grid } = transform;
  const { data, rows } = allocatePlane(kernels, originals.length, 2 * grid.stride);
  const found = allocatePlane(kernels, originals.length, grid.stride);
  const signal = allocateSignal(transform, originals.length);
  const gain = edgeGain(transform, frames, length);
  rows.forEach((row, frame) => row.set(originals[frame]));

  function invert(c: Float32Array): void {
    data.set(c);
    synthesise(transform, frames.start, rows, gain, signal);
  }

  return {
    original: data.slice(),
    ontoMagnitudes(c) {
      data.set(c);
      rows.forEach((row, n) => kernels.projectOntoMagnitudes(row, magnitudes.rows[n], null));
      return data.slice();
    },
    ontoConsistent(c) {
      invert(c);
      rows.forEach((row, n) => transform.analyse(frames.start + n, signal, n * grid.hop, row));
      return data.slice();
    },
    samplesOf(c) {
      invert(c);
      const start = -samplesUnder(grid, frames).start;
      return signal.slice(start, start + length);
    },
    magnitudesOf(c) {
      data.set(c);
      rows.forEach((row, n) => kernels.magnitude(row, found.rows[n]));
      return found.data.slice();
    },
  };
}

/** Cuts what is laid out as a problem's magnitudes into rows. */
export function rowsOf({ transform, magnitudes }: Problem, plane: Float32Array): Float32Array[] {
  const { stride } = transform.grid;
  return magnitudes.rows.map((_, row) => plane.subarray(row * stride, (row + 1) * stride));
}
