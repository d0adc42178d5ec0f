import { fillRandomPhase, hash } from '../random.ts';
import type { Transform } from '../transform/transform.ts';

const OFFSETS = 4096;

/**
 * Makes a function that gives seeded random phase to the bins that integration left unknown.
 * They are inaudible, so one table read at varying offsets is random enough.
 */
export function createQuietPhase(
  { kernels, grid }: Transform,
  seed: number,
): (phase: Float32Array) => void {
  const table = kernels.allocate(grid.stride + OFFSETS);
  fillRandomPhase(seed, table);
  let offset = hash(seed, 0) % OFFSETS;
  return (phase) => {
    offset = (5 * offset + 1237) % OFFSETS;
    kernels.fillUnknown(phase, table, offset);
  };
}
