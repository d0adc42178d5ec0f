import type { Kernels, Plane } from './kernels.ts';

function planeOf(data: Float32Array, rowCount: number, rowLength: number): Plane {
  const rows: Float32Array[] = [];
  for (let row = 0; row < rowCount; row++) {
    rows.push(data.subarray(row * rowLength, (row + 1) * rowLength));
  }
  return { data, rows };
}

export function allocatePlane(kernels: Kernels, rowCount: number, rowLength: number): Plane {
  return planeOf(kernels.allocate(rowCount * rowLength), rowCount, rowLength);
}

/** A plane that is not zeroed, for rows that are all written whole. */
export function allocateUnsetPlane(kernels: Kernels, rowCount: number, rowLength: number): Plane {
  return planeOf(kernels.allocateUnset(rowCount * rowLength), rowCount, rowLength);
}

/** A copy of `values` that the kernels can work on. */
export function copyInto(kernels: Kernels, values: ArrayLike<number>): Float32Array {
  const copy = kernels.allocateUnset(values.length);
  copy.set(values);
  return copy;
}
