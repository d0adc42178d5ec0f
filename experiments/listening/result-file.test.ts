import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { DEFAULT_GABOR } from '../../dsp/transform/settings.ts';
import { readResult, resultText } from './result-file.ts';

const stored = (method) =>
  readFileSync(`experiments/listening/fixtures/made-up-${method}-version-1.json`, 'utf8');

test.each(['abx', 'mushra'])('a version 1 %s result opens whole, and saves again', (method) => {
  const { test: old, answers, listener, finishedAt } = JSON.parse(stored(method));
  const result = readResult(stored(method));
  const { id, title, conditions, sounds } = old;
  expect(result).toMatchObject({ listener, finishedAt, test: { id, title, conditions, sounds } });
  const side = (condition) => conditions.findIndex((each) => each.id === condition);
  const asOld = result.answers.map(({ trial: sound, order, choice, ratings }) =>
    ratings
      ? { sound, ratings: ratings[0] }
      : { sound, truth: side(order[0]), answer: side(choice) },
  );
  expect(asOld).toEqual(answers);
  expect(readResult(resultText(result))).toEqual(result);
});

const current = readFileSync(
  'experiments/listening/fixtures/made-up-mushra-version-2.json',
  'utf8',
);

test('a version 2 result opens, and saves unchanged', () => {
  expect(JSON.parse(resultText(readResult(current)))).toEqual(JSON.parse(current));
});

test.each([
  [/not on the scale/, (file) => (file.answers[1].ratings[0].reference = 101)],
  [/lacks its ratings/, (file) => delete file.answers[1].ratings],
  [/1 of 2 trials/, (file) => file.answers.pop()],
  [/showed something/, (file) => file.answers[1].order.push('other')],
  [/unknown condition/, (file) => file.test.conditions.pop()],
])('a faulty result of version 2 is refused with %s', (cause, spoil) => {
  const file = JSON.parse(current);
  spoil(file);
  expect(() => readResult(JSON.stringify(file))).toThrow(cause);
});

test('the result of a test with a Gabor variant opens', () => {
  const result = readResult(stored('mushra'));
  result.test.conditions[1].settings = { ...DEFAULT_SETTINGS, gabor: DEFAULT_GABOR };
  expect(readResult(resultText(result))).toEqual(result);
});

test('a byte-order mark and CRLF change nothing', () => {
  const text = stored('mushra');
  expect(readResult(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(readResult(text));
});

test.each([
  ['mushra', /newer format \(version 3\)/, (file) => (file.version = 3)],
  ['mushra', /not a result/, (file) => (file.format = 'other')],
  ['mushra', /answers.0.ratings.pghi is wrong/, (file) => (file.answers[0].ratings.pghi = 101)],
  ['mushra', /answers.1.ratings.spsi is wrong/, (file) => (file.answers[1].ratings.spsi = -1)],
  ['mushra', /“PGHI” is missing/, (file) => delete file.answers[0].ratings.pghi],
  ['mushra', /rates something/, (file) => (file.answers[0].ratings.other = 5)],
  ['mushra', /each sound once/, (file) => (file.answers[1].sound = 0)],
  ['mushra', /no hidden reference/, (file) => (file.test.conditions[0].role = 'variant')],
  ['mushra', /same id/, (file) => (file.test.conditions[3].id = 'pghi')],
  ['mushra', /trials is missing/, (file) => (file.test.method = 'abx')],
  ['abx', /15 of 16 trials/, (file) => file.answers.pop()],
  ['abx', /for a sound/, (file) => (file.answers[0].sound = 2)],
  ['abx', /answer is wrong/, (file) => (file.answers[0].answer = 2)],
  ['abx', /finishedAt is wrong/, (file) => (file.finishedAt = 'yesterday')],
])('a faulty %s result is refused with %s', (method, cause, spoil) => {
  const file = JSON.parse(stored(method));
  spoil(file);
  expect(() => readResult(JSON.stringify(file))).toThrow(cause);
});

test('a file that is cut short or empty is called so', () => {
  expect(() => readResult(stored('abx').slice(0, 200))).toThrow(/cut short/);
  expect(() => readResult('')).toThrow(/empty/);
});
