import type { Span } from '../sound.ts';
import { readPadded } from '../sound.ts';
import { frameStart } from '../transform/grid.ts';
import type { Transform } from '../transform/transform.ts';

/**
 * Makes a function that gives the magnitudes of any frame of `samples`, read `delay` samples later.
 * It writes the same row each time, so a sound of any length takes no memory.
 */
export function frameMagnitudes(
  transform: Transform,
  samples: Float32Array,
): (frame: number, delay?: number) => Float32Array {
  const { kernels, grid } = transform;
  const signal = kernels.allocate(grid.windowLength);
  const [spectrum, row] = [kernels.allocate(2 * grid.stride), kernels.allocate(grid.stride)];
  return (frame, delay = 0) => {
    readPadded(samples, frameStart(grid, frame) + delay, signal);
    transform.analyse(frame, signal, 0, spectrum);
    kernels.magnitude(spectrum, row);
    return row;
  };
}

export function frameNumbers({ start, end }: Span): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
