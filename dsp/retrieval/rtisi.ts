/*
 * Real-Time Iterative Spectrogram Inversion with Look-Ahead, RTISI-LA (Zhu, Beauregard and Wyse 2007).
 *
 * This is Griffin-Lim on the newest few frames only. A signal x holds the overlap-add of all frames
 * so far. The look-ahead frames and the one before them are open: their coefficients c may still
 * change. To refine an open frame n is to analyse x there, project onto the magnitudes s, and
 * replace the frame's share of x:
 *
 *     z = STFTₙ(x)          c′ = s·z/|z|          x ← x + ISTFTₙ(c′ − c)
 *
 * A new frame starts with c = 0, so its first phase comes from the tails of the earlier frames that
 * overlap it. After the iterations the oldest open frame is final. `OpenFrames` keeps x and c.
 */

import type { Transform } from '../transform/transform.ts';
import { OpenFrames } from './open-frames.ts';
import type { Parameters } from './problem.ts';
import type { PhaseStream } from './stream.ts';

/**
 * Under the newest frame the overlap-add fades out, as later frames are missing. Its envelope,
 * reversed in time, is a window that leans the other way and so restores the balance.
 */
function asymmetricWindow({ kernels, grid, dual }: Transform, withNewest: boolean): Float32Array {
  const { hop, windowLength } = grid;
  const window = kernels.allocate(windowLength);
  for (let l = 0; l < windowLength; l++) {
    for (let index = withNewest ? l : l + hop; index < windowLength; index += hop) {
      window[windowLength - 1 - l] += dual[index];
    }
  }
  return window;
}

/** RTISI-LA as a stream. Each iteration visits the open frames from the newest to the oldest. */
export function createRtisi(transform: Transform, parameters: Parameters): PhaseStream {
  const { lookahead, iterations } = parameters;
  const open = new OpenFrames(transform, lookahead + 1);
  const firstWindow = asymmetricWindow(transform, false);
  const laterWindow = asymmetricWindow(transform, true);
  return {
    lookahead,
    push(magnitude, knownPhase, spectrum) {
      open.open(magnitude, knownPhase, null);
      for (let iteration = 0; iteration < iterations; iteration++) {
        open.refine(lookahead, iteration === 0 ? firstWindow : laterWindow);
        for (let index = lookahead - 1; index >= 0; index--) open.refine(index, transform.window);
      }
      spectrum.set(open.frames[0].spectrum);
    },
  };
}
