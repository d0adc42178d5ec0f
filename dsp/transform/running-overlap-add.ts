import type { Transform } from './transform.ts';

/**
 * Overlap-add for a stream on the rectangular lattice. What it returns takes the next frame's
 * spectrum, and gives the hop of samples that is then complete, until the next call overwrites it.
 */
export function createRunningOverlapAdd(
  transform: Transform,
): (spectrum: Float32Array) => Float32Array {
  const { hop, windowLength } = transform.grid;
  const sum = transform.kernels.allocate(windowLength);
  const complete = sum.subarray(0, hop);
  return (spectrum) => {
    sum.copyWithin(0, hop).fill(0, windowLength - hop);
    transform.synthesiseAdd(0, spectrum, sum, 0);
    return complete;
  };
}
