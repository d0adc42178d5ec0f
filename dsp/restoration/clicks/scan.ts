import type { Span } from '../../sound.ts';
import { errorsIn, fitRuns, largestSquare, LEAST_POWER, meanSquare } from './local-model.ts';
import { CELLS_PER_BLOCK, type Scales } from './scales.ts';

const ORDER = 11;
/** The usual error is the median over this many cells before a cell, or after it if that is more. */
const SIDE_CELLS = 24;
/** A cell is a suspect if its largest squared error is this many times the usual one. */
const SUSPECT = 25;
/** A suspect takes in the cells next to it whose mean error is this many times the usual one. */
const RAISED = 4;

/** A burst of prediction error, which may be a click. */
export interface Suspect extends Span {
  /** Its largest squared error. */
  peak: number;
}

/** The prediction error of a whole signal, in cells. This is the only pass over every sample. */
export class Scan {
  readonly means: Float64Array;
  readonly peaks: Float64Array;
  private readonly sorted = new Float64Array(SIDE_CELLS);

  /** `x` holds whole blocks. The first and the last are only read. */
  constructor(
    private readonly x: Float64Array,
    private readonly scales: Scales,
  ) {
    this.means = new Float64Array(x.length / scales.cell);
    this.peaks = new Float64Array(x.length / scales.cell);
  }

  /** Measures a block, or measures it again after its samples have changed. */
  measure(index: number): void {
    const { cell, block } = this.scales;
    const span = { start: index * block, end: (index + 1) * block };
    const model = fitRuns(this.x, [{ start: span.start - ORDER, end: span.end }], ORDER);
    const errors = errorsIn(model, this.x, span);
    for (let n = 0, at = index * CELLS_PER_BLOCK; n < block; n += cell, at++) {
      this.means[at] = meanSquare(errors, n, n + cell);
      this.peaks[at] = largestSquare(errors, n, n + cell);
    }
  }

  /** The suspects that start in a block. */
  suspectsIn(index: number): Suspect[] {
    const { means, peaks } = this;
    const { cell, longest } = this.scales;
    const suspects: Suspect[] = [];
    for (let at = index * CELLS_PER_BLOCK; at < (index + 1) * CELLS_PER_BLOCK; at++) {
      const limit = peaks[at] / SUSPECT - LEAST_POWER;
      if (!this.isMostlyUnder(at - SIDE_CELLS, limit) || !this.isMostlyUnder(at + 1, limit)) {
        continue;
      }
      const usual = Math.max(this.medianFrom(at - SIDE_CELLS), this.medianFrom(at + 1));
      const first = at;
      let peak = peaks[at];
      while (means[at + 1] > RAISED * usual + LEAST_POWER && (at - first) * cell < longest) {
        peak = Math.max(peak, peaks[++at]);
      }
      suspects.push({ start: first * cell, end: (at + 1) * cell, peak });
    }
    return suspects;
  }

  private isMostlyUnder(first: number, limit: number): boolean {
    let over = 0;
    for (let at = first; at < first + SIDE_CELLS; at++) {
      if (this.means[at] >= limit && ++over >= SIDE_CELLS / 2) return false;
    }
    return true;
  }

  private medianFrom(first: number): number {
    this.sorted.set(this.means.subarray(first, first + SIDE_CELLS));
    return this.sorted.sort()[SIDE_CELLS / 2];
  }
}
