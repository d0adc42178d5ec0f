import { expect, test } from 'vitest';
import { uniform } from '../../dsp/random.ts';
import { advanced, resultOf, startSitting, withItem } from './sitting.ts';
import type { TestDescription } from './test-record.ts';

function design(method: 'abx' | 'mushra', ids: string[], trials?: number): TestDescription {
  const conditions = ids.map((id) => ({ id, label: id, role: 'variant' as const }));
  const sounds = ['one', 'two'].map((name) => ({ name, errorsDb: {} }));
  return { id: 'test', title: 'Test', method, conditions, sounds, trials };
}

function start(description: TestDescription, seed: number) {
  let draws = 0;
  return startSitting(description, { id: 'one', listener: 'Script' }, () => uniform(seed, draws++));
}

function tally(outcome: (seed: number) => string, count: number) {
  const counts = new Map<string, number>();
  for (let seed = 0; seed < count; seed++) {
    const key = outcome(seed);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts.values()];
}

test('every sequence of X is as likely as any other', () => {
  const abx = design('abx', ['a', 'b'], 4);
  const sequence = (seed: number) => start(abx, seed).trials.map(({ items }) => items[0].condition);
  const counts = tally((seed) => sequence(seed).join(), 6400);
  expect(counts).toHaveLength(16);
  for (const count of counts) expect(Math.abs(count - 400)).toBeLessThan(80);
});

test('every order of items and sounds is as likely as any other', () => {
  const mushra = design('mushra', ['a', 'b', 'c']);
  const counts = tally((seed) => JSON.stringify(start(mushra, seed).trials[0]), 4800);
  expect(counts).toHaveLength(2 * 6);
  for (const count of counts) expect(Math.abs(count - 400)).toBeLessThan(80);
});

test('a trial ends only when all is heard and rated, and ratings go to their conditions', () => {
  const mushra = design('mushra', ['a', 'b', 'c']);
  let sitting = start(mushra, 3);
  for (const { sound, items } of sitting.trials) {
    for (const [index, { condition }] of items.entries()) {
      sitting = withItem(sitting, index, { response: 10 * condition + sound });
      expect(advanced(sitting, new Date(0))).toBe(sitting);
      sitting = withItem(sitting, index, { heard: true });
    }
    expect(resultOf(mushra, sitting)).toBeNull();
    sitting = advanced(sitting, new Date(0));
  }
  expect(resultOf(mushra, sitting)?.answers).toEqual(
    expect.arrayContaining([
      { sound: 0, ratings: { a: 0, b: 10, c: 20 } },
      { sound: 1, ratings: { a: 1, b: 11, c: 21 } },
    ]),
  );
});
