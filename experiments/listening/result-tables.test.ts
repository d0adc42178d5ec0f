import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { screeningOf } from './mushra-ratings.ts';
import { readResult } from './result-file.ts';
import { byTest } from './result-sets.ts';
import { answerRows, summaryRows } from './result-tables.ts';

const [abx, mushra] = ['abx', 'mushra'].map((method) =>
  readResult(
    readFileSync(`experiments/listening/fixtures/made-up-${method}-version-1.json`, 'utf8'),
  ),
);

const rating = (pghi, reference = pghi.map(() => 100)) => ({
  ...mushra,
  answers: pghi.map((value, sound) => ({
    sound,
    ratings: { reference: reference[sound], anchor: 20, pghi: value, spsi: 40 },
  })),
});

test('means leave out who fails the screening, and count each listener once', () => {
  const results = [rating([80, 90]), rating([70, 75]), rating([84, 96]), rating([0, 0], [100, 89])];
  const [overall, speech] = summaryRows(results).filter((row) => row.condition === 'PGHI');
  // The limits are from SciPy's t.interval.
  expect(overall).toMatchObject({ listeners: 3, mean: 82.5, error_db: -30 });
  expect(overall.ci95_low).toBeCloseTo(60.10828526, 7);
  expect(speech).toMatchObject({ sound: 'Speech', mean: 78, error_db: -28 });
  expect(speech.ci95_high).toBeCloseTo(95.91337179, 7);
  expect(answerRows(results).filter((row) => !row.passed_screening)).toHaveLength(8);
});

test.each([
  [3, true],
  [4, false],
])('with the reference under 90 for %i of 20 sounds, passing is %s', (missed, passed) => {
  const reference = Array.from({ length: 20 }, (_, sound) => (sound < missed ? 89 : 90));
  expect(screeningOf(rating(reference, reference))).toEqual({ missed, passed });
});

test('ABX trials pool, overall and by sound, beside each listener’s own score', () => {
  const rows = summaryRows([abx, abx]);
  expect(rows.map(({ scope, correct, trials }) => `${scope} ${correct}/${trials}`)).toEqual([
    'overall 24/32',
    'sound 12/16',
    'sound 12/16',
    'listener 12/16',
    'listener 12/16',
  ]);
  expect(rows[3].p).toBeCloseTo(2517 / 65536, 12);
});

test('a test that kept its id but has other sounds is another test', () => {
  const altered = { ...mushra, test: { ...mushra.test, sounds: mushra.test.sounds.slice(1) } };
  const sets = [...byTest([mushra, altered, abx, mushra]).values()];
  expect(sets.map((set) => set.length)).toEqual([2, 1, 1]);
});
