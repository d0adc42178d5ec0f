import { errorDb, sum } from '../../dsp/metrics/error.ts';
import type { BlockResult } from './block.ts';
import type { Block } from './plan.ts';

/** How near a result is to the edited magnitudes, over all channels. */
export interface Figures {
  /** The error E in dB; null for silence. */
  errorDb: number | null;
  /** E of each frame from frame 0 on; NaN where it is silent or not yet measured. */
  frameErrorsDb: Float32Array;
  /** E after each iteration; empty for an algorithm that does not iterate over whole blocks. */
  convergenceDb: number[];
}

export type Measurement = Pick<BlockResult, 'squaredErrors' | 'energies' | 'convergence'>;

/** Joins the measurements that exist, indexed by channel and block, for frames 0 to `frameCount`. */
export function figuresOf(
  blocks: Block[],
  measurements: (Measurement | null)[][],
  frameCount: number,
): Figures {
  const frameErrorsDb = new Float32Array(frameCount).fill(NaN);
  const total = { squaredError: 0, energy: 0 };
  const all = measurements.flat().filter((measurement) => measurement !== null);
  for (const { squaredErrors, energies } of all) {
    total.squaredError += sum(squaredErrors);
    total.energy += sum(energies);
  }

  blocks.forEach(({ measured }, index) => {
    const channels = measurements.flatMap((ofChannel) => ofChannel[index] ?? []);
    const end = channels.length > 0 ? Math.min(measured.end, frameCount) : 0;
    for (let frame = Math.max(measured.start, 0); frame < end; frame++) {
      let squaredError = 0;
      let energy = 0;
      for (const channel of channels) {
        squaredError += channel.squaredErrors[frame - measured.start];
        energy += channel.energies[frame - measured.start];
      }
      frameErrorsDb[frame] = errorDb({ squaredError, energy }) ?? NaN;
    }
  });

  // A block that has had fewer iterations so far counts with its latest error.
  const iterations = all.reduce((most, { convergence }) => Math.max(most, convergence.length), 0);
  const convergenceDb = Array.from({ length: iterations }, (_, iteration) => {
    let squaredError = 0;
    for (const { convergence, squaredErrors } of all) {
      squaredError += convergence[iteration] ?? convergence.at(-1) ?? sum(squaredErrors);
    }
    return errorDb({ squaredError, energy: total.energy });
  }).filter((decibels) => decibels !== null);

  return { errorDb: errorDb(total), frameErrorsDb, convergenceDb };
}
