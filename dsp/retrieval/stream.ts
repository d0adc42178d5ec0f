import { allocateUnsetPlane } from '../kernels/plane.ts';
import type { Transform } from '../transform/transform.ts';
import type { Parameters, Solver } from './problem.ts';

/** Phase retrieval one frame at a time. It starts from silence, and allocates nothing as it runs. */
export interface PhaseStream {
  /** How many frames the output lags the input. */
  readonly lookahead: number;
  /**
   * Takes the next frame's magnitudes, with any known phases (NaN where unknown), and writes to
   * `spectrum` the frame that was pushed `lookahead` calls ago.
   */
  push(magnitude: Float32Array, knownPhase: Float32Array | null, spectrum: Float32Array): void;
}

export type StreamFactory = (transform: Transform, parameters: Parameters) => PhaseStream;

/** Solves a problem by running its frames through a stream, and silence after them. */
export function streamSolver(createStream: StreamFactory): Solver {
  return ({ transform, magnitudes, knownPhases }, parameters) => {
    const { kernels, grid } = transform;
    const stream = createStream(transform, parameters);
    const spectra = allocateUnsetPlane(kernels, magnitudes.rows.length, 2 * grid.stride).rows;
    const silence = kernels.allocate(grid.stride);
    for (let frame = 0; frame < spectra.length + stream.lookahead; frame++) {
      const finished = spectra[Math.max(0, frame - stream.lookahead)];
      stream.push(magnitudes.rows[frame] ?? silence, knownPhases[frame] ?? null, finished);
    }
    return { spectra };
  };
}

/** Moves the first item to the end, so that the oldest buffer is the next to be reused. */
export function rotate(items: unknown[]): void {
  const oldest = items[0];
  for (let index = 1; index < items.length; index++) items[index - 1] = items[index];
  items[items.length - 1] = oldest;
}
