import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../../phase.ts';
import { uniform } from '../../random.ts';
import { gridOf } from '../../transform/grid.ts';
import { allocatePlane } from '../plane.ts';
import { integratePlane } from '../../retrieval/pghi.ts';
import { plainKernels } from './index.ts';
import { integrateFrame } from './sweep-integration.ts';

const grid = gridOf({ window: 'gauss', fftSize: 256, hop: 32 });

function randomPlane(seed, value) {
  const plane = allocatePlane(plainKernels, 2, grid.stride);
  plane.rows.forEach((row, frame) => {
    for (let bin = 0; bin < grid.bins; bin++)
      row[bin] = value(uniform(seed, 999 * frame + bin), frame);
  });
  return plane;
}

test('two sweeps give the phases of the heap, with known bins and bins under the tolerance', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const field = {
      magnitude: randomPlane(seed, (u, frame) => (frame === 1 && u < 0.05 ? 0 : 0.01 + u)),
      timeGradient: randomPlane(seed + 1, (u) => 6 * u),
      frequencyGradient: randomPlane(seed + 2, (u) => 6 * u),
      phase: randomPlane(seed + 3, (u, frame) => (frame === 0 || u < 0.1 ? 3 * u : NaN)),
    };
    // The heap also makes the phase at 0 Hz real, which the stream does after its sweeps.
    field.phase.rows[1][0] = 0;
    const [previous, current] = [0, 1].map((frame) =>
      Object.fromEntries(
        Object.entries(field).map(([key, plane]) => [key, plane.rows[frame].slice()]),
      ),
    );
    integrateFrame(previous, current, grid, 1e-6);
    integratePlane(field, grid, [1e-6]);
    field.phase.rows[1].subarray(0, grid.bins).forEach((expected, bin) => {
      if (Number.isNaN(expected)) expect(current.phase[bin]).toBeNaN();
      else expect(wrap(current.phase[bin] - expected)).toBeCloseTo(0, 4);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
