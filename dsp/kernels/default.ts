import type { Kernels } from './kernels.ts';
import { plainKernels } from './plain/index.ts';
import { createSimdKernels } from './simd/index.ts';

/** Address space, of which a block at the default settings touches about 50 MB. */
const JOB_MEMORY_BYTES = 512 * 2 ** 20;

/** The fastest kernels that this platform runs, with a memory of their own. */
export function createKernels(memoryBytes: number): Kernels {
  try {
    return createSimdKernels(memoryBytes);
  } catch {
    return plainKernels;
  }
}

let shared: Kernels | undefined;

/** The kernels that this thread's jobs share. */
export function defaultKernels(): Kernels {
  return (shared ??= createKernels(JOB_MEMORY_BYTES));
}
