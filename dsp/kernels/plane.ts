import type { Kernels, Plane } from './kernels.ts';

export function allocatePlane(kernels: Kernels, rowCount: number, rowLength: number): Plane {
  const data = kernels.allocate(rowCount * rowLength);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    data.subarray(row * rowLength, (row + 1) * rowLength),
  );
  return { data, rows };
}

/** A copy of `values` that the kernels can work on. */
export function copyInto(kernels: Kernels, values: ArrayLike<number>): Float32Array {
  const copy = kernels.allocate(values.length);
  copy.set(values);
  return copy;
}
