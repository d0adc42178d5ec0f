import { errorDb, sum, type ErrorSums } from '../../dsp/metrics/error.ts';
import { figuresOf, type Figures, type Measurement } from '../../document/rebuild/figures.ts';
import type { Block } from '../../document/rebuild/plan.ts';

/**
 * A frame 40 dB under the mean has no figure of its own. The least spill from a loud neighbour
 * outweighs such a frame, so its E would be near 0 dB however good the result is.
 */
const QUIET_SHARE = 1e-4;

/** The figures of a result that changes block by block, at the cost of the blocks that changed. */
export class RunningFigures {
  /** For each block, the measurements of its channels that the frames below reflect. */
  private readonly joined: Measurement[][];
  private readonly errorsDb: Float32Array;
  private readonly energies: Float32Array;
  private readonly sums = new WeakMap<Measurement, ErrorSums>();

  constructor(
    private readonly blocks: Block[],
    frameCount: number,
  ) {
    this.joined = blocks.map(() => []);
    this.errorsDb = new Float32Array(frameCount).fill(NaN);
    this.energies = new Float32Array(frameCount);
  }

  /** Takes the measurements that exist, by channel and block. */
  of(measurements: (Measurement | null)[][]): Figures {
    this.joined.forEach((before, index) => {
      const now = measurements.flatMap((ofChannel) => ofChannel[index] ?? []);
      const isSame = now.length === before.length && now.every((one, i) => one === before[i]);
      if (!isSame) this.join(index, now);
    });
    const total = { squaredError: 0, energy: 0 };
    // The convergence needs no single frames, so each block stands in as one.
    const asFrames = measurements.flat().flatMap((measurement) => {
      if (!measurement) return [];
      const { squaredError, energy } = this.sumsOf(measurement);
      total.squaredError += squaredError;
      total.energy += energy;
      const [squaredErrors, energies] = [Float32Array.of(squaredError), Float32Array.of(energy)];
      return { ...measurement, squaredErrors, energies };
    });
    const { convergenceDb } = figuresOf([], [asFrames], 0);

    const frameErrorsDb = this.errorsDb.slice();
    const quiet = (QUIET_SHARE * total.energy) / frameErrorsDb.length;
    for (let frame = 0; frame < frameErrorsDb.length; frame++) {
      if (this.energies[frame] < quiet) frameErrorsDb[frame] = NaN;
    }
    return { errorDb: errorDb(total), frameErrorsDb, convergenceDb };
  }

  private join(index: number, channels: Measurement[]): void {
    const { start, end } = this.blocks[index].measured;
    this.joined[index] = channels;
    for (let frame = Math.max(start, 0); frame < Math.min(end, this.errorsDb.length); frame++) {
      let squaredError = 0;
      let energy = 0;
      for (const channel of channels) {
        squaredError += channel.squaredErrors[frame - start];
        energy += channel.energies[frame - start];
      }
      this.errorsDb[frame] = errorDb({ squaredError, energy }) ?? NaN;
      this.energies[frame] = energy;
    }
  }

  private sumsOf(measurement: Measurement): ErrorSums {
    const sums = this.sums.get(measurement) ?? {
      squaredError: sum(measurement.squaredErrors),
      energy: sum(measurement.energies),
    };
    this.sums.set(measurement, sums);
    return sums;
  }
}
