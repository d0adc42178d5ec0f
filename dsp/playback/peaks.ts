import type { Sound, Span } from '../sound.ts';

/** The highest and lowest sample of any channel in each of a row of columns, kept up in steps. */
export class Peaks {
  readonly highs: Float32Array;
  readonly lows: Float32Array;
  private readonly stale: Uint8Array;
  private readonly samplesPerColumn: number;

  /** The columns span `length` samples, which may be more than the sound has. */
  constructor(
    private readonly sound: Sound,
    length: number,
    columnCount: number,
  ) {
    this.highs = new Float32Array(columnCount);
    this.lows = new Float32Array(columnCount);
    this.stale = new Uint8Array(columnCount).fill(1);
    this.samplesPerColumn = length / columnCount;
  }

  invalidate({ start, end }: Span): void {
    const first = Math.max(Math.floor(start / this.samplesPerColumn), 0);
    this.stale.fill(1, first, Math.ceil(end / this.samplesPerColumn));
  }

  /** Measures stale columns until about `sampleBudget` are read. Returns whether none is left. */
  update(sampleBudget: number): boolean {
    const cost = Math.ceil(this.samplesPerColumn) * this.sound.channels.length;
    let column = this.stale.indexOf(1);
    for (let spent = 0; column >= 0 && spent < sampleBudget; spent += cost) {
      this.measure(column);
      column = this.stale.indexOf(1, column);
    }
    return column < 0;
  }

  private measure(column: number): void {
    const start = Math.floor(column * this.samplesPerColumn);
    const end = Math.ceil((column + 1) * this.samplesPerColumn);
    let high = 0;
    let low = 0;
    for (const samples of this.sound.channels) {
      const last = Math.min(end, samples.length);
      for (let i = start; i < last; i++) {
        if (samples[i] > high) high = samples[i];
        if (samples[i] < low) low = samples[i];
      }
    }
    this.highs[column] = high;
    this.lows[column] = low;
    this.stale[column] = 0;
  }
}
