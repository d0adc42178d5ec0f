import { WorkerPool } from './worker-pool.ts';

const cores = globalThis.navigator?.hardwareConcurrency ?? 2;

// Each kind of work has its own workers, so that a long rebuild never holds up the picture,
// and neither holds up the sound of a stroke. The limits bound the memory.
export const blockPool = new WorkerPool(Math.min(cores, 6));
export const tilePool = new WorkerPool(Math.min(cores, 4));
export const previewPool = new WorkerPool(Math.min(cores, 2));
