import { estimateOf, meanOf, type Estimate } from './statistics.ts';
import type { Condition, MushraAnswer, TestDescription, TestResult } from './test-record.ts';

/** The post-screening of ITU-R BS.1534-3. */
const LOWEST_FOR_REFERENCE = 90;
const MOST_MISSED_PERCENT = 15;

export interface Screening {
  /** For how many sounds the hidden reference was rated under 90. */
  missed: number;
  passed: boolean;
}

export interface ConditionRating extends Estimate {
  condition: Condition;
  errorDb: number | null;
}

export function mushraAnswersOf({ answers }: TestResult): MushraAnswer[] {
  return answers.filter((answer) => 'ratings' in answer);
}

export function screeningOf(result: TestResult): Screening {
  const references = result.test.conditions.filter(({ role }) => role === 'reference');
  const answers = mushraAnswersOf(result);
  const missed = answers.filter(({ ratings }) =>
    references.some(({ id }) => ratings[id] < LOWEST_FOR_REFERENCE),
  ).length;
  return { missed, passed: 100 * missed <= MOST_MISSED_PERCENT * answers.length };
}

/**
 * Each condition's mean rating for one sound, or for all if none is given. A listener counts once,
 * by their mean over the sounds: their ratings are not independent of each other, and counting
 * each would make the interval too narrow.
 */
export function ratingsOf(results: TestResult[], sound?: number): ConditionRating[] {
  if (results.length === 0) return [];
  const [{ test }] = results;
  const byListener = results.map((result) =>
    mushraAnswersOf(result).filter((answer) => sound === undefined || answer.sound === sound),
  );
  return test.conditions.map((condition) => ({
    condition,
    errorDb: errorOf(test, condition, sound),
    ...estimateOf(
      byListener.map((answers) => meanOf(answers.map(({ ratings }) => ratings[condition.id]))),
    ),
  }));
}

/** A condition's E for one sound, or its mean in dB over all of them. */
export function errorOf(test: TestDescription, { id }: Condition, sound?: number): number | null {
  const sounds = sound === undefined ? test.sounds : [test.sounds[sound]];
  const errors = sounds.map(({ errorsDb }) => errorsDb[id] ?? NaN);
  return errors.every(Number.isFinite) ? meanOf(errors) : null;
}
