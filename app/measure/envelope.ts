import type { SoundReader, Span } from '../../dsp/sound.ts';

/** The extremes are kept for blocks of this many samples, and measured a chunk at a time. */
const BLOCK = 64;
const CHUNK = 2 ** 16;
/** A column of fewer blocks is measured from its samples, so that its edges are exact. */
const FEWEST_BLOCKS = 4;

/** The lowest and highest sample in each column. A column that is not yet known has low > high. */
export interface Extremes {
  lows: Float32Array;
  highs: Float32Array;
  isComplete: boolean;
}

/** The outline of one channel at any zoom. Once measured, a wide view reads no samples. */
export class Envelope {
  private readonly lows: Float32Array;
  private readonly highs: Float32Array;
  private readonly isFresh: Uint8Array;

  constructor(private readonly sound: SoundReader) {
    this.isFresh = new Uint8Array(Math.ceil(sound.length / CHUNK));
    const blocks = (this.isFresh.length * CHUNK) / BLOCK;
    this.lows = new Float32Array(blocks).fill(Infinity);
    this.highs = new Float32Array(blocks).fill(-Infinity);
  }

  invalidate({ start, end }: Span): void {
    this.isFresh.fill(0, Math.max(Math.floor(start / CHUNK), 0), Math.ceil(end / CHUNK));
  }

  samples({ start, end }: Span): Float32Array {
    const samples = new Float32Array(end - start);
    this.sound.read(0, start, samples);
    return samples;
  }

  /** Measures no more than about `budget` new samples; what is left keeps its earlier outline. */
  extremes(span: Span, columns: number, budget: number): Extremes {
    const perColumn = (span.end - span.start) / columns;
    if (perColumn < FEWEST_BLOCKS * BLOCK) {
      const start = Math.floor(span.start);
      const samples = this.samples({ start, end: Math.ceil(span.end) + 1 });
      const pooled = pool(samples, samples, span.start - start, perColumn, columns);
      return { ...pooled, isComplete: true };
    }
    const isComplete = this.refresh(span, budget);
    const pooled = pool(this.lows, this.highs, span.start / BLOCK, perColumn / BLOCK, columns);
    return { ...pooled, isComplete };
  }

  private refresh({ start, end }: Span, budget: number): boolean {
    for (let chunk = Math.floor(start / CHUNK), spent = 0; chunk * CHUNK < end; chunk++) {
      if (this.isFresh[chunk] !== 0) continue;
      if (spent >= budget) return false;
      const samples = this.samples({ start: chunk * CHUNK, end: (chunk + 1) * CHUNK + 1 });
      const { lows, highs } = pool(samples, samples, 0, BLOCK, CHUNK / BLOCK);
      this.lows.set(lows, chunk * lows.length);
      this.highs.set(highs, chunk * highs.length);
      this.isFresh[chunk] = 1;
      spent += CHUNK;
    }
    return true;
  }
}

/** Neighbouring columns share the value on their border, so that the outline has no gaps. */
function pool(
  lowsIn: Float32Array,
  highsIn: Float32Array,
  first: number,
  perColumn: number,
  columns: number,
): Omit<Extremes, 'isComplete'> {
  const [lows, highs] = [new Float32Array(columns), new Float32Array(columns)];
  for (let column = 0; column < columns; column++) {
    const last = Math.min(Math.floor(first + (column + 1) * perColumn), lowsIn.length - 1);
    let low = Infinity;
    let high = -Infinity;
    for (let index = Math.floor(first + column * perColumn); index <= last; index++) {
      if (lowsIn[index] < low) low = lowsIn[index];
      if (highsIn[index] > high) high = highsIn[index];
    }
    lows[column] = low;
    highs[column] = high;
  }
  return { lows, highs };
}
