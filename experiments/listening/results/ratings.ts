/** The figures of MUSHRA, BS.1116 and MOS. */
import { ERROR, meanScore, SCORES, type ObjectiveScore } from '../objective-scores.ts';
import { grouped } from '../result-sets.ts';
import {
  boxOf,
  estimateOf,
  meanOf,
  pearson,
  spearman,
  type Box,
  type Estimate,
} from '../statistics/descriptive.ts';
import { holm, pairedT, signedRank } from '../statistics/significance.ts';
import type { Condition, TestDescription } from '../test-record.ts';
import type { Rating } from './judgements.ts';
import type { Row } from './table.ts';

export interface ConditionRating extends Estimate, Box {
  condition: Condition;
  sounds: number[];
  ratings: number;
}

/** One sound under one condition. */
export interface ScorePoint {
  condition: Condition;
  sound: number;
  score: number;
  mean: number;
}

/** The number of pairs grows with the square, and no correction leaves so many any power. */
export const MOST_COMPARED = 40;

const meanValue = (ratings: Rating[]): number => meanOf(ratings.map(({ value }) => value));
const soundOf = ({ judgement }: Rating): number => judgement.page.sound;
const byListener = (ratings: Rating[]): Rating[][] => [
  ...grouped(ratings, ({ judgement }) => judgement.listener).values(),
];

function byCondition(test: TestDescription, ratings: Rating[]): [Condition, Rating[]][] {
  const groups = grouped(ratings, ({ condition }) => condition);
  return test.conditions
    .filter(({ id }) => groups.has(id))
    .map((condition) => [condition, groups.get(condition.id) ?? []]);
}

/**
 * In the mean and its interval a listener counts once, by their own mean: their ratings are not
 * independent of each other, and counting each would make the interval too narrow. The box shows
 * the single ratings.
 */
export function conditionRatings(test: TestDescription, ratings: Rating[]): ConditionRating[] {
  return byCondition(test, ratings).map(([condition, own]) => ({
    condition,
    sounds: [...new Set(own.map(soundOf))],
    ratings: own.length,
    ...estimateOf(byListener(own).map(meanValue)),
    ...boxOf(own.map(({ value }) => value)),
  }));
}

export function ratingRows(test: TestDescription, ratings: Rating[], sound?: number): Row[] {
  return conditionRatings(test, ratings).map((rating) => {
    const { condition, sounds, count, mean, margin, median, q1, q3 } = rating;
    const scoreOf = (score: ObjectiveScore): number | null =>
      meanScore(test, score, condition.id, sounds);
    return {
      scope: sound === undefined ? 'overall' : 'sound',
      sound: sound === undefined ? null : test.sounds[sound].name,
      condition: condition.label,
      role: condition.role,
      error_db: scoreOf(ERROR),
      listeners: count,
      mean,
      ci95_low: margin === null ? null : mean - margin,
      ci95_high: margin === null ? null : mean + margin,
      median,
      q1,
      q3,
      ratings: rating.ratings,
      ...Object.fromEntries(SCORES.map((score) => [score.column, scoreOf(score)])),
    };
  });
}

/** For each listener who rated both, the difference of their means over the sounds that have both. */
function differences(first: Rating[], second: Rating[]): number[] {
  const others = grouped(second, ({ judgement }) => judgement.listener);
  return byListener(first).flatMap((a) => {
    const b = others.get(a[0].judgement.listener);
    if (!b) return [];
    const [inA, inB] = [a, b].map((own) => new Set(own.map(soundOf)));
    const [sharedA, sharedB] = [a, b].map((own) =>
      own.filter((rating) => inA.has(soundOf(rating)) && inB.has(soundOf(rating))),
    );
    // A MOS study may never give two systems the same sound.
    if (sharedA.length === 0) return meanValue(a) - meanValue(b);
    return meanValue(sharedA) - meanValue(sharedB);
  });
}

/** Every pair of conditions that two or more listeners have rated, as one family of tests. */
export function comparisonRows(test: TestDescription, ratings: Rating[]): Row[] {
  const conditions = byCondition(test, ratings);
  if (conditions.length > MOST_COMPARED) return [];
  const pairs = conditions
    .flatMap(([a, first], at) =>
      conditions.slice(at + 1).map(([b, second]) => ({ a, b, values: differences(first, second) })),
    )
    .filter(({ values }) => values.length > 1)
    .map((pair) => ({ ...pair, student: pairedT(pair.values), wilcoxon: signedRank(pair.values) }));
  const studentHolm = holm(pairs.map(({ student }) => student.p));
  const wilcoxonHolm = holm(pairs.map(({ wilcoxon }) => wilcoxon.p));
  return pairs.map(({ a, b, values, student, wilcoxon }, at) => {
    const { count, mean, margin } = estimateOf(values);
    return {
      a: a.label,
      b: b.label,
      listeners: count,
      difference: mean,
      ci95_low: mean - (margin ?? 0),
      ci95_high: mean + (margin ?? 0),
      t: student.t,
      t_p: student.p,
      t_p_holm: studentHolm[at],
      wilcoxon_w: wilcoxon.w,
      wilcoxon_p: wilcoxon.p,
      wilcoxon_p_holm: wilcoxonHolm[at],
    };
  });
}

/** Only variants: the reference and the anchors would stretch the range and flatter any score. */
export function scorePoints(
  test: TestDescription,
  ratings: Rating[],
  objective: ObjectiveScore,
): ScorePoint[] {
  return byCondition(test, ratings)
    .filter(([{ role }]) => role === 'variant')
    .flatMap(([condition, own]) =>
      [...grouped(own, soundOf)]
        .sort(([a], [b]) => a - b)
        .flatMap(([sound, given]) => {
          const score = meanScore(test, objective, condition.id, [sound]);
          const mean = meanOf(byListener(given).map(meanValue));
          return score === null ? [] : { condition, sound, score, mean };
        }),
    );
}

export function correlationRow({ label }: ObjectiveScore, points: ScorePoint[]): Row {
  const [scores, means] = [points.map(({ score }) => score), points.map(({ mean }) => mean)];
  // Two points always lie on a line.
  const isEnough = points.length > 2;
  return {
    score: label,
    points: points.length,
    pearson_r: isEnough ? pearson(scores, means) : null,
    spearman_rho: isEnough ? spearman(scores, means) : null,
  };
}
