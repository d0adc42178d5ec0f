import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readResult } from '../result-file.ts';
import { byTest } from '../result-sets.ts';
import { madeUpTest, rating, takeTest } from '../testing/scripted.ts';
import { analyse, remarksOn } from './analysis.ts';
import { methodParagraph } from './method-paragraph.ts';
import { reportFiles, rowsOf } from './report.ts';

// Every answer here is a script's. Intervals and p-values are from SciPy.

const mushra = madeUpTest('mushra', { hasTraining: true });
const panel = (made, scripts) =>
  scripts.map((script, at) => takeTest(made, `Script ${at}`, script));
const overall = (results) =>
  rowsOf(analyse(results), 'summary').filter((x) => x.scope === 'overall');
const named = (rows, condition) => rows.find((row) => row.condition === condition);
const close = (value) => expect.closeTo(value, 7);
const everything = (value) => (hidden) => hidden.map(() => value);

const five = panel(
  mushra,
  [
    [80, 90, 40],
    [70, 75, 47.5],
    [84, 96, 60],
    [60, 70, 30],
    [75, 80, 55],
  ].map(([a, b, poor]) => rating({ good: [a, b], poor })),
);

test('means count each listener once, quartiles each rating, and training nowhere', () => {
  expect(named(overall(five), 'good')).toMatchObject({
    ...{ listeners: 5, ratings: 10, mean: 78, median: 77.5, q1: 71.25, q3: 83 },
    ...{ ci95_low: close(65.70031684716), ci95_high: close(90.29968315284) },
  });
});

test('conditions are compared in pairs, with a correction for their number', () => {
  const rows = rowsOf(analyse(five), 'comparisons');
  expect(rows).toHaveLength(10);
  const pair = rows.find(({ a, b }) => a === 'good' && b === 'poor');
  expect(pair).toMatchObject({ difference: 31.5, t: close(7.875), t_p: close(0.00140555302685) });
  expect(pair).toMatchObject({ wilcoxon_p: 0.0625, wilcoxon_p_holm: 0.625 });
  const smaller = rows.filter(({ t_p }) => t_p < pair.t_p).length;
  expect(pair.t_p_holm).toBeCloseTo((10 - smaller) * pair.t_p, 10);
});

test('ratings are set against the scores of the sounds as they were heard', () => {
  // The systems add noise at 0.1 and 0.4 of the signal.
  expect(named(overall(five), 'good').si_sdr_db).toBeCloseTo(20, 0);
  expect(named(overall(five), 'poor').si_sdr_db).toBeCloseTo(8, 0);
  const row = rowsOf(analyse(five), 'correlations').find(({ score }) => score === 'SI-SDR');
  expect(row.points).toBe(4);
  expect(row.pearson_r).toBeGreaterThan(0.95);
});

test.each([
  ['alone', 0, 1],
  ['as one of three', 2, 1],
  ['as half of a panel', 2, 2],
])('rating everything 100 fails the screening, %s', (_, careful, careless) => {
  const scripts = [...Array(careful).fill(rating()), ...Array(careless).fill(everything(100))];
  const analysis = analyse(panel(mushra, scripts));
  expect(remarksOn(analysis)).toEqual(
    Array(careless).fill(
      expect.stringMatching(/^Left out: .* mid anchor over 90 in 2 of 2 trials/),
    ),
  );
  expect(named(rowsOf(analysis, 'summary'), 'good')?.listeners ?? 0).toBe(careful);
  expect(rowsOf(analysis, 'answers').filter((x) => !x.passed_screening)).toHaveLength(
    10 * careless,
  );
});

test('without a mid anchor the low one screens, and without either, rating all alike', () => {
  const remarks = (rate) =>
    remarksOn(analyse(panel(madeUpTest('mushra', {}, [rate]), [everything(100)])));
  expect(remarks(16000)[0]).toMatch(/low anchor over 90/);
  expect(remarks(8000)[0]).toMatch(/all versions alike/);
});

test.each([
  [1, /^Left out: Script 0 rated the mid anchor over 90 in 1 of 2/],
  [2, /^Over a quarter .* “item 0”/],
])('when %i of 4 listeners rate one mid anchor over 90, the remark is %s', (fooled, remark) => {
  const scripts = [0, 1, 2, 3].map((at) => rating({ '7 kHz anchor': [at < fooled ? 91 : 90, 50] }));
  expect(remarksOn(analyse(panel(mushra, scripts)))).toEqual([expect.stringMatching(remark)]);
});

test.each([
  [3, 0],
  [4, 1],
])('with the reference under 90 for %i of 20 sounds, %i listener is left out', (missed, out) => {
  const long = madeUpTest('mushra', {}, Array(20).fill(8000));
  const Reference = Array.from({ length: 20 }, (_, sound) => (sound < missed ? 89 : 90));
  expect(remarksOn(analyse(panel(long, [rating({ Reference, good: 100 })])))).toHaveLength(out);
});

test('a 16 kHz sound among others has no 7 kHz anchor to average in', () => {
  const mixed = madeUpTest('mushra', {}, [22050, 16000]);
  expect(mixed.warnings).toContainEqual(expect.stringMatching(/“item 1”.*too low for the 7 kHz/));
  const rows = overall(panel(mixed, [rating({ '7 kHz anchor': [55, 100] })]));
  expect(named(rows, '7 kHz anchor')).toMatchObject({ mean: 55, ratings: 1 });
});

test('two sittings under one name are one listener, and anonymous ones are not', () => {
  const sittings = [
    ['Script', 60],
    [' script ', 80],
    ['Anonymous', 10],
    ['Anonymous', 10],
  ];
  const results = sittings.map(([name, good]) => takeTest(mushra, name, rating({ good })));
  expect(named(overall(results), 'good')).toMatchObject({ listeners: 3, mean: 30 });
  expect(remarksOn(analyse(results))).toEqual([
    'Script has 2 sittings, which count as one listener.',
  ]);
});

test('an unfinished sitting is named and exported, but joins no figure', () => {
  const begun = { ...five[0], finishedAt: undefined, answers: five[0].answers.slice(0, 2) };
  const analysis = analyse([begun, five[1]]);
  expect(named(rowsOf(analysis, 'summary'), 'good').mean).toBe(72.5);
  expect(rowsOf(analysis, 'answers')).toHaveLength(15);
  expect(rowsOf(analysis, 'listeners')).toMatchObject([
    { reason: 'did not finish', trials: 1 },
    { reason: null, seconds: 20, plays: 24, heard_seconds: 18 },
  ]);
});

test('BS.1116 gives difference grades, and leaves out who cannot find the reference', () => {
  const made = madeUpTest('bs1116', {}, [8000, 8000, 8000]);
  const expert = (hidden, sound) =>
    hidden.map((x) => ({ Reference: 5, good: 4.5 - sound / 10, poor: 3.5 })[x]);
  const grades = [-0.5, 0.4, -0.3, 0.6, -0.2, -0.1];
  const guesser = (hidden) => {
    const grade = grades.pop();
    return hidden.map((label) => 5 + Math.min(label === 'Reference' ? -grade : grade, 0));
  };
  const results = panel(made, [expert, guesser]);
  expect(remarksOn(analyse(results))).toEqual([expect.stringMatching(/Script 1 .* p = 0.464/)]);
  expect(overall(results).map(({ mean }) => mean)).toEqual([close(-0.6), -1.5]);
});

test('MOS averages the categories’ numbers', () => {
  const script =
    (poor) =>
    ([label]) => [{ Reference: 4, good: 3, poor }[label]];
  const rows = overall(panel(madeUpTest('mos'), [script(0), script(1)]));
  expect(rows.map(({ mean }) => mean)).toEqual([5, 4, 1.5]);
});

test('preferences are counted by condition, whichever side it was on', () => {
  const made = madeUpTest('preference', { isForced: false });
  const script = (hidden) => [hidden.includes('poor') ? 1 - hidden.indexOf('poor') : 2];
  expect(overall(panel(made, [script, script, script]))).toMatchObject([
    { a: 'Reference', b: 'good', prefer_a: 0, prefer_b: 0, undecided: 6, p: 1 },
    { a: 'Reference', b: 'poor', prefer_a: 6, p: close(1 / 32), p_holm: close(3 / 32) },
    { a: 'good', b: 'poor', prefer_a: 6, listeners_p: 0.25 },
  ]);
});

test('ABX trials pool, overall and by sound, beside each listener’s own score', () => {
  const abx = readResult(
    readFileSync('experiments/listening/fixtures/made-up-abx-version-1.json', 'utf8'),
  );
  const rows = rowsOf(analyse([abx, { ...abx, listener: 'Another' }]), 'summary');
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
  const altered = {
    ...five[0],
    test: madeUpTest('mushra', { hasTraining: true }, [22050]).description,
  };
  expect([...byTest([five[0], altered, five[1]]).values()].map((set) => set.length)).toEqual([
    2, 1,
  ]);
});

test('the paragraph states what was done, and no more', () => {
  const paragraph = methodParagraph(
    analyse([...five, takeTest(mushra, 'Careless', everything(100))]),
  );
  for (const fact of [
    /^6 listeners/,
    /2 systems \(good, poor\)/,
    /excluded 1 and left 5/,
    /10 comparisons/,
    /practised/,
  ]) {
    expect(paragraph).toMatch(fact);
  }
  expect(paragraph).not.toMatch(/consent|playback level/);
});

test('names stay text in every exported file', () => {
  const results = ['=1+1', '<b>'].map((name) => structuredClone(takeTest(mushra, name, rating())));
  for (const { test: own } of results) own.conditions[1].label = '<script>&';
  const files = reportFiles(analyse(results));
  for (const name of ['answers.csv', 'listeners.csv', 'webmushra/mushra.csv']) {
    expect(files.get(name)).toContain(",'=1+1,");
    expect(files.get(name)).toContain(',<b>,');
  }
  expect(files.get('box-plot.svg')).toContain('>&#60;script&#62;&#38;</text>');
  expect([...files.values()].join()).not.toMatch(/NaN|undefined/);
});
