import type { Kernels } from './kernels.ts';
import { plainKernels } from './plain/index.ts';

/** The kernels that this thread's jobs share. */
export function defaultKernels(): Kernels {
  return plainKernels;
}
