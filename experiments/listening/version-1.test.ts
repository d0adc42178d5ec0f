import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { readResult, resultText } from './result-file.ts';
import { byTest } from './result-sets.ts';
import { analyse } from './results/analysis.ts';
import { rowsOf } from './results/report.ts';
import { stepOf } from './sitting.ts';
import { readTest } from './test-file.ts';
import { rating, takeTest } from './testing/scripted.ts';
import { migrateSitting } from './version-1.ts';

// Both files were written by the release's own code. The second sound has a rate of 16 kHz.
const fixture = (name) => readFileSync(`experiments/listening/fixtures/${name}`);
const old = await readTest(byteSourceOf(fixture('version-1-mushra.phasebrush-test')));
const oldResult = readResult(fixture('version-1-mushra.result.json').toString());

test('a released result merges with a new one of its test, without the anchor that was none', () => {
  const taken = takeTest(old, 'Script 2', rating({ Original: 100, PGHI: 60, '7 kHz anchor': 50 }));
  const results = [oldResult, readResult(resultText(taken))];
  expect(byTest(results).size).toBe(1);
  const overall = rowsOf(analyse(results), 'summary').filter(({ scope }) => scope === 'overall');
  expect(overall.map(({ condition, mean, ratings }) => [condition, mean, ratings])).toEqual([
    ['Original', 100, 4],
    ['PGHI', 70, 4],
    ['3.5 kHz anchor', 20, 4],
    ['7 kHz anchor', 55, 2],
  ]);
});

test('a sitting that the release left unfinished goes on where it was', () => {
  const items = (responses) =>
    [3, 1, 0, 2].map((condition, at) => ({ condition, heard: true, response: responses[at] }));
  const trials = [
    { sound: 0, items: items([50, 70, 100, 10]) },
    { sound: 1, items: items([100, 65, null, null]) },
  ];
  const { sitting, responses } = migrateSitting(old.description, {
    id: 'a',
    listener: 'Script',
    trials,
    done: 1,
  });
  expect(sitting.answers[0].ratings).toEqual([
    { 'anchor-7000': 50, pghi: 70, original: 100, 'anchor-3500': 10 },
  ]);
  expect(stepOf(old, sitting)).toMatchObject({ position: 2, count: 2 });
  expect(sitting.progress.order).toEqual(['pghi', 'original', 'anchor-3500']);
  expect(responses).toEqual([65, null, null]);
});
