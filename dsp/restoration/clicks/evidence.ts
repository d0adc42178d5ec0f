import type { Span } from '../../sound.ts';
import { usualPower, type Examination } from './examine.ts';
import { largestSquare, LEAST_POWER, meanSquare } from './local-model.ts';
import type { Scales } from './scales.ts';

/** Under this level, in dBFS, a burst is the last bit of a fade. */
const FAINTEST_DB = -66;
/** Other bursts are counted in so many stretches of so many cells on each side: about 40 ms. */
const RIVALS = { stretches: 18, cells: 6 };
/** The pulses of a pitch share this much of their height and shape, and keep their period this well. */
const PULSES = { height: 0.6, likeness: 0.65, jitter: 0.03 };

const ratioDb = (power: number, other: number): number =>
  10 * Math.log10((power + LEAST_POWER) / (other + LEAST_POWER));
const within = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

function thirdLargestRival({ errors, start, end }: Examination, cell: number): number {
  const width = RIVALS.cells * cell;
  const peaks = new Float64Array(2 * RIVALS.stretches);
  for (let index = 0; index < RIVALS.stretches; index++) {
    const [early, late] = [start - (index + 1) * width, end + 2 * cell + index * width];
    peaks[2 * index] = largestSquare(errors, Math.max(early, 0), early + width);
    peaks[2 * index + 1] = largestSquare(errors, late, Math.min(late + width, errors.length));
  }
  return peaks.sort()[peaks.length - 3];
}

/** Whether the burst is one of three alike at equal distances, as a voice or a synthesiser makes. */
export function isPulseOfPitch(
  { errors, start, end }: Examination,
  { cell, block }: Scales,
): boolean {
  let top = start;
  for (let n = start; n < end; n++) if (Math.abs(errors[n]) > Math.abs(errors[top])) top = n;
  const isPulse = (n: number): boolean => {
    const share = errors[n] / errors[top];
    if (!(share > PULSES.height && share < 1 / PULSES.height)) return false;
    let [product, own, other] = [0, 0, 0];
    for (let at = start - 2; at < end + cell; at++) {
      product += errors[at] * errors[at + n - top];
      own += errors[at] ** 2;
      other += errors[at + n - top] ** 2;
    }
    return product > PULSES.likeness * Math.sqrt(own * other);
  };
  function hasPulseNear(offset: number, period: number): boolean {
    const slack = Math.ceil(PULSES.jitter * period);
    for (let n = -slack; n <= slack; n++) if (isPulse(top + offset + n)) return true;
    return false;
  }
  for (let period = end - start + 2 * cell; period < 1.5 * block; period++) {
    for (const offset of [period, -period]) {
      if (!isPulse(top + offset)) continue;
      if (hasPulseNear(-offset, period) || hasPulseNear(2 * offset, period)) return true;
    }
  }
  return false;
}

/** Where a sound is cut off, or cut in, interpolation would only fade it. */
function isEdgeOfSilence(
  x: Float64Array,
  { start, end }: Span,
  peak: number,
  cell: number,
): boolean {
  const sides = [
    meanSquare(x, start - 12 * cell, start),
    meanSquare(x, end + cell, end + 13 * cell),
  ];
  const [quiet, loud] = [Math.min(...sides), Math.max(...sides)];
  return ratioDb(loud, quiet) > 40 && ratioDb(peak, loud) < 15;
}

/**
 * How much speaks for a click and against a part of the sound, in decibels, with the doubtful cases
 * at 0. A click is added to a few samples and leaves the sound as it was. An attack or a plosive
 * excites the sound, so its error cannot all be interpolated away, and more error follows it.
 * The weights are rounded from a logistic regression; docs/algorithms.md tells on what.
 */
export function evidenceDb(x: Float64Array, examined: Examination, scales: Scales): number {
  const { origin, errors, model, start, end, added, removed, left } = examined;
  const { cell, order } = scales;
  const peak = largestSquare(added);
  const levelDb = ratioDb(peak, 1);
  if (levelDb < FAINTEST_DB) return -Infinity;

  const usual = (from: number, cells: number): number => usualPower(errors, from, cells, cell);
  const [before, after] = [usual(start - 12 * cell, 12), usual(end + order, 12)];
  if (isEdgeOfSilence(x, { start: origin + start, end: origin + end }, peak, cell))
    return -Infinity;
  const sound = Math.max(
    meanSquare(x, origin + start - 32 * cell, origin + start),
    meanSquare(x, origin + end, origin + end + 32 * cell),
  );
  const errorIfWhite = meanSquare(added) * added.length * meanSquare(model) * model.length;

  const mended = added.map((value, n) => x[origin + start + n] - value);
  const worstError = Math.max(before, after, left);

  const explainedDb = ratioDb(removed, worstError);
  const aloneDb = ratioDb(
    largestSquare(errors, start, end + order),
    thirdLargestRival(examined, cell),
  );
  const loudDb = ratioDb(peak, sound);
  const toweringDb = ratioDb(peak, Math.max(sound, meanSquare(mended)));
  const whiteDb = ratioDb(removed, errorIfWhite);
  const unexplainedDb = ratioDb(left, before);
  const onsetDb = ratioDb(worstError, usual(start - 44 * cell, 32));
  const lengthDb = ratioDb(added.length / cell + 0.1, 1);
  return (
    Math.min(explainedDb, 60) +
    1.15 * Math.min(aloneDb, 25) +
    0.85 * Math.min(loudDb, 10) +
    1.5 * within(toweringDb - 10, 0, 20) +
    0.95 * within(whiteDb, -30, 3) -
    2 * within(unexplainedDb - 2, 0, 20) -
    1.9 * within(onsetDb - 3, 0, 20) -
    2.7 * lengthDb -
    1.5 * Math.max(-28 - levelDb, 0) -
    29
  );
}
