import type { Cell } from '../../formats/csv.ts';
import { abxAnswersOf, scoreOf } from './abx-score.ts';
import { errorOf, mushraAnswersOf, ratingsOf, screeningOf } from './mushra-ratings.ts';
import { listenerOf, titleOf } from './result-sets.ts';
import type { AbxAnswer, TestResult } from './test-record.ts';

/** A row of an export, by the names of its columns. */
export type Row = Record<string, Cell>;

/** The merged figures of one or more results of a test. MUSHRA's are after screening. */
export function summaryRows(results: TestResult[]): Row[] {
  const [{ test }] = results;
  const rows = test.method === 'abx' ? abxSummary(results) : mushraSummary(results);
  return rows.map((row) => ({ test: titleOf(test), ...row }));
}

/** A row for each trial or rating, whether its listener passed the screening or not. */
export function answerRows(results: TestResult[]): Row[] {
  return results.flatMap((result) =>
    (result.test.method === 'abx' ? trialRows(result) : ratingRows(result)).map((row) => ({
      test: titleOf(result.test),
      listener: listenerOf(result),
      result_id: result.id,
      finished_at: result.finishedAt,
      ...row,
    })),
  );
}

function abxSummary(results: TestResult[]): Row[] {
  const { sounds, conditions } = results[0].test;
  const pooled = results.flatMap(abxAnswersOf);
  const row = (scope: string, name: string | null, answers: AbxAnswer[]): Row => {
    return { a: conditions[0].label, b: conditions[1].label, scope, name, ...scoreOf(answers) };
  };
  return [
    row('overall', null, pooled),
    ...sounds.map(({ name }, index) => {
      const answers = pooled.filter(({ sound }) => sound === index);
      return row('sound', name, answers);
    }),
    ...results.map((result) => row('listener', listenerOf(result), abxAnswersOf(result))),
  ];
}

function mushraSummary(results: TestResult[]): Row[] {
  const { sounds } = results[0].test;
  const passed = results.filter((result) => screeningOf(result).passed);
  return [undefined, ...sounds.keys()].flatMap((sound) =>
    ratingsOf(passed, sound).map(({ condition, errorDb, count, mean, margin }) => ({
      scope: sound === undefined ? 'overall' : 'sound',
      sound: sound === undefined ? null : sounds[sound].name,
      condition: condition.label,
      role: condition.role,
      error_db: errorDb,
      listeners: count,
      mean,
      ci95_low: margin === null ? null : mean - margin,
      ci95_high: margin === null ? null : mean + margin,
    })),
  );
}

function trialRows(result: TestResult): Row[] {
  const { sounds, conditions } = result.test;
  return abxAnswersOf(result).map(({ sound, truth, answer }, index) => ({
    trial: index + 1,
    sound: sounds[sound].name,
    x: conditions[truth].label,
    answer: conditions[answer].label,
    correct: Number(truth === answer),
  }));
}

function ratingRows(result: TestResult): Row[] {
  const { test } = result;
  const passed = Number(screeningOf(result).passed);
  return mushraAnswersOf(result).flatMap(({ sound, ratings }) =>
    test.conditions.map((condition) => ({
      passed_screening: passed,
      sound: test.sounds[sound].name,
      condition: condition.label,
      role: condition.role,
      error_db: errorOf(test, condition, sound),
      rating: ratings[condition.id],
    })),
  );
}
