/*
 * The hybrid of RTPGHI and RTISI-LA (after Průša and Rajmic 2017).
 *
 * Iterations need a good start, and integration drifts unless it is corrected. So RTPGHI starts each
 * frame from the refined one before it, and iterations like those of rtisi.ts refine the open frames.
 * With z a frame's analysis, c its coefficients and A the projection onto the magnitudes, a step is
 *
 *     u = ρ·(c − z)          c ← A(z + μ·(z − z_last) − u) + u
 *
 * The momentum weight μ and the feedback weight ρ are not in the paper, which has both at 0.
 */

import type { RefinementWeights } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { coverage, LEAST_COVERAGE } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import { OpenFrames } from './open-frames.ts';
import type { Parameters } from './problem.ts';
import { Rtpghi } from './rtpghi.ts';
import type { PhaseStream } from './stream.ts';

/**
 * Feedback of the inconsistency, as in ADMM (Masuyama, Yatabe and Oikawa 2019), shakes frames out
 * of local minima. Once it and the momentum add up to about 1.3, the iteration diverges.
 */
const FULL_WEIGHTS: RefinementWeights = { momentum: 0.5, feedback: 0.6 };
/** A new frame changes every analysis, so the last change says nothing of the next. */
const FIRST_WEIGHTS: RefinementWeights = { ...FULL_WEIGHTS, momentum: 0 };
/** Without feedback, a frame leaves with exactly its magnitude. */
const CLOSING_WEIGHTS: RefinementWeights = { ...FULL_WEIGHTS, feedback: 0 };

/** Each open frame's window, raised where later frames are still missing (Gnann and Spiertz 2010). */
function compensatedWindows(transform: Transform, count: number): Float32Array[] {
  const { kernels, grid, window } = transform;
  const covered = coverage(transform, grid.overlap + count);
  return Array.from({ length: count }, (_, index) => {
    const start = (grid.overlap + index) * grid.hop;
    const raised = window.map((height, l) => height / Math.max(covered[start + l], LEAST_COVERAGE));
    return copyInto(kernels, raised);
  });
}

/** The hybrid as a stream. The last look-ahead frame serves only the gradient. */
export function createHybrid(transform: Transform, parameters: Parameters): PhaseStream {
  const { kernels, grid } = transform;
  const { lookahead, iterations, seed } = parameters;
  const newest = Math.max(lookahead - 1, 0);
  const starter = new Rtpghi(transform, { lookahead: Math.min(lookahead, 1), seed });
  const open = new OpenFrames(transform, newest + 1);
  const windows = compensatedWindows(transform, newest + 1);
  const start = kernels.allocate(2 * grid.stride);
  const waitingMagnitude = kernels.allocate(grid.stride);
  const waitingPhase = kernels.allocate(grid.stride);
  let waitingIsKnown = false;

  return {
    lookahead,
    push(magnitude, knownPhase, spectrum) {
      starter.push(magnitude, knownPhase, start);
      if (lookahead === 0) {
        open.open(magnitude, knownPhase, start);
      } else {
        open.open(waitingMagnitude, waitingIsKnown ? waitingPhase : null, start);
        waitingMagnitude.set(magnitude);
        if (knownPhase) waitingPhase.set(knownPhase);
        waitingIsKnown = knownPhase !== null;
      }

      for (let iteration = 1; iteration <= iterations; iteration++) {
        const weights = iteration === 1 ? FIRST_WEIGHTS : FULL_WEIGHTS;
        for (let index = newest; index > 0; index--) open.refine(index, windows[index], weights);
        if (iteration < iterations) open.refine(0, windows[0], weights);
      }
      open.refine(0, windows[0], iterations > 1 ? CLOSING_WEIGHTS : undefined);
      starter.continueFrom(open.frames[newest].spectrum);
      spectrum.set(open.frames[0].spectrum);
    },
  };
}
