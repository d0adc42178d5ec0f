import type { SoundReader, Span } from '../sound.ts';

const CELL_SECONDS = 0.0005;
const LEAST_CELLS = 2;
/** A longer silence is taken for a pause. */
const LONGEST_SECONDS = 1.5;
/** The sound on each side is judged over this many cells. */
const SIDE_CELLS = 16;
/** Within a dropout the samples move less than this share of what they do on either side. */
const STILL = 1 / 30;
/** A fade's last bits come and go. A sound has to move this much within a cell to be cut off. */
const LEAST_SWING = 2e-4;
/** If one side moves this many times more than the other, a note has ended and another begins. */
const MOST_IMBALANCE = 20;

const cellLength = (sampleRate: number): number =>
  Math.max(Math.round(CELL_SECONDS * sampleRate), 6);

/** How many samples `dropoutsIn` reads on each side of its span, at most. */
export function dropoutMargin(sampleRate: number): number {
  return Math.ceil(LONGEST_SECONDS * sampleRate) + 8 * SIDE_CELLS * cellLength(sampleRate);
}

function rangeIn(x: Float32Array, start: number, end: number): { low: number; high: number } {
  let low = x[start];
  let high = low;
  for (let n = start + 1; n < end; n++) {
    low = Math.min(low, x[n]);
    high = Math.max(high, x[n]);
  }
  return { low, high };
}

/** The exact samples of a still run of cells, or null if it is a clipped peak or a natural lull. */
function refined(x: Float32Array, { start, end }: Span, cell: number): Span | null {
  const { low, high } = rangeIn(x, start, end);
  const side = 2 * SIDE_CELLS * cell;
  const around = rangeIn(x, start - side, end + side);
  const slack = 0.02 * (around.high - around.low);
  const isHeld = low === high && low > around.low + slack && high < around.high - slack;
  const isSilent = low <= 0 && high >= 0 && around.low < low && around.high > high;
  if (!isHeld && !isSilent) return null;
  const isInside = (n: number): boolean => x[n] >= low && x[n] <= high;
  const found = { start, end };
  while (found.start > start - cell && isInside(found.start - 1)) found.start--;
  while (found.end < end + cell && isInside(found.end)) found.end++;
  return found;
}

/**
 * The dropouts that start in a span: runs of silence, or of one held value, that cut into a sound
 * which goes on after them. They last from 1.5 ms to 1.5 s.
 */
export function dropoutsIn(input: SoundReader, channel: number, span: Span): Span[] {
  const cell = cellLength(input.sampleRate);
  const longest = Math.floor((LONGEST_SECONDS * input.sampleRate) / cell);
  const origin = (Math.floor(span.start / cell) - 4 * SIDE_CELLS) * cell;
  const last = Math.ceil((span.end - origin) / cell) + 1;
  const x = new Float32Array((last + longest + 3 * SIDE_CELLS) * cell);
  input.read(channel, origin, x);
  const swings = new Float32Array(x.length / cell).map((_, index) => {
    const { low, high } = rangeIn(x, index * cell, (index + 1) * cell);
    return high - low;
  });
  const usualFrom = (first: number): number =>
    swings.slice(first, first + SIDE_CELLS).sort()[SIDE_CELLS / 2];

  const dropouts: Span[] = [];
  for (let first = 2 * SIDE_CELLS; first <= last; first++) {
    const inside = Math.max(swings[first], swings[first + 1]);
    // This spares most cells the median.
    const earlier = Math.max(swings[first - 1], swings[first - 4], swings[first - 8]);
    if (!(inside < 4 * STILL * earlier)) continue;
    const before = usualFrom(first - SIDE_CELLS);
    if (before < LEAST_SWING) continue;
    // The cell before the sound comes back may hold a sample of it that happens to be small.
    const limit = Math.min(STILL * before, 8 * inside);
    let end = first;
    while (end - first <= longest && swings[end] <= limit) end++;
    if (end - first < LEAST_CELLS || end - first > longest) continue;
    const after = usualFrom(end);
    const [less, more] = [Math.min(before, after), Math.max(before, after)];
    if (inside > STILL * less || less < LEAST_SWING || more > MOST_IMBALANCE * less) continue;
    const found = refined(x, { start: first * cell, end: end * cell }, cell);
    if (found) dropouts.push({ start: origin + found.start, end: origin + found.end });
    first = end;
  }
  return dropouts.filter(({ start }) => start >= span.start && start < span.end);
}
