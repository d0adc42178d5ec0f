import { allocatePlane } from '../kernels/plane.ts';
import { createHalfwayMagnitudes } from '../transform/between-bins.ts';
import { binShift, strideFor } from '../transform/grid.ts';
import type { Solver } from './problem.ts';

/**
 * Lets a solver that only integrates gradients work on the hexagonal lattice too. That lattice is
 * every second point of a rectangular one with twice the bins. With the points between filled in,
 * a step to `(m ± ½, n ± 1)` is one along time and one along frequency.
 */
export function onAnyLattice(solve: Solver): Solver {
  return (problem, parameters) => {
    const { transform, frames, magnitudes } = problem;
    const { kernels, grid } = transform;
    if (!grid.isHexagonal) return solve(problem, parameters);

    const count = magnitudes.rows.length;
    const spectra = allocatePlane(kernels, count, 2 * grid.stride).rows;
    const firstPoint = (row: number): number => 2 * binShift(grid, frames.start + row);
    kernels.scoped(() => {
      const bins = 2 * grid.bins;
      const stride = strideFor(bins);
      const fineGrid = {
        ...grid,
        bins,
        stride,
        cyclesPerBin: grid.cyclesPerBin / 2,
        isHexagonal: false,
      };
      const halfway = createHalfwayMagnitudes(transform);
      const fine = allocatePlane(kernels, count, stride);
      magnitudes.rows.forEach((magnitude, row) => {
        const [out, first, between] = [fine.rows[row], firstPoint(row), halfway(magnitude)];
        out[0] = magnitude[0];
        for (let bin = 0; bin < grid.bins; bin++) {
          out[first + 2 * bin] = magnitude[bin];
          if (first + 2 * bin + 1 < bins) out[first + 2 * bin + 1] = between[bin];
        }
      });
      const knownPhases = problem.knownPhases.map((known, row) => {
        if (!known) return null;
        const out = kernels.allocate(stride).fill(NaN);
        for (let bin = 0; bin < grid.bins; bin++) out[firstPoint(row) + 2 * bin] = known[bin];
        return out;
      });

      const fineProblem = {
        ...problem,
        transform: { ...transform, grid: fineGrid },
        magnitudes: fine,
        knownPhases,
      };
      solve(fineProblem, parameters).spectra.forEach((spectrum, row) => {
        const [out, first] = [spectra[row], firstPoint(row)];
        for (let bin = 0; bin < grid.bins; bin++) {
          out[bin] = spectrum[first + 2 * bin];
          out[grid.stride + bin] = spectrum[stride + first + 2 * bin];
        }
      });
    });
    return { spectra };
  };
}
