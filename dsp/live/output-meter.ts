import { allocatePlane } from '../kernels/plane.ts';
import { rotate } from '../retrieval/stream.ts';
import type { Transform } from '../transform/transform.ts';
import { append } from './history.ts';
import { COLUMN_FLOOR_DB } from './report.ts';

/** Frames whose mean energy is below this, −100 dB, count as silence. */
const SILENT_ENERGY = 1e-10;
const DB_PER_NEPER = 20 / Math.LN10;

/** Analyses the output again, for its spectrogram and for its distance from what was wanted. */
export class OutputMeter {
  private readonly output: Float32Array;
  private readonly spectrum: Float32Array;
  private readonly magnitude: Float32Array;
  private readonly log: Float32Array;
  private readonly silence: Float32Array;
  /** The latest wanted magnitudes, oldest first. */
  private readonly wanted: Float32Array[];
  private framesToSkip = 0;
  private error = 0;
  private energy = 0;

  constructor(
    private readonly transform: Transform,
    longestLookahead: number,
    /** How many frames E takes to forget a frame by a factor of e. */
    private readonly memory: number,
  ) {
    const { kernels, grid } = transform;
    this.output = kernels.allocate(grid.windowLength);
    this.spectrum = kernels.allocate(2 * grid.stride);
    [this.magnitude, this.log, this.silence] = allocatePlane(kernels, 3, grid.stride).rows;
    this.wanted = allocatePlane(kernels, grid.overlap + longestLookahead, grid.stride).rows;
  }

  get errorDb(): number | null {
    if (this.energy < SILENT_ENERGY * this.memory) return null;
    return Math.max(COLUMN_FLOOR_DB, 10 * Math.log10(this.error / this.energy));
  }

  /** Starts E afresh, once the output so far has left the window. */
  restart(): void {
    this.error = this.energy = 0;
    this.framesToSkip = this.transform.grid.overlap;
  }

  push(wanted: Float32Array, hop: Float32Array, lookahead: number): void {
    const { kernels, grid } = this.transform;
    rotate(this.wanted);
    this.wanted[this.wanted.length - 1].set(wanted);
    append(this.output, hop);
    this.transform.analyse(0, this.output, 0, this.spectrum);
    kernels.magnitude(this.spectrum, this.magnitude);
    if (this.framesToSkip > 0) {
      this.framesToSkip--;
      return;
    }

    // A frame of the output is whole only when every frame that overlaps it has been added.
    const target = this.wanted[this.wanted.length - grid.overlap - lookahead];
    const kept = 1 - 1 / this.memory;
    this.error = kept * this.error + kernels.squaredDistance(target, this.magnitude);
    this.energy = kept * this.energy + kernels.squaredDistance(target, this.silence);
  }

  writeColumn(column: Float32Array): void {
    this.transform.kernels.logarithm(this.magnitude, this.log);
    for (let bin = 0; bin < column.length; bin++) {
      column[bin] = Math.max(COLUMN_FLOOR_DB, DB_PER_NEPER * this.log[bin]);
    }
  }
}
