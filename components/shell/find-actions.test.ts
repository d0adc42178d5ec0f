import { expect, test } from 'vitest';
import { findActions } from './find-actions.ts';

const ACTIONS = [
  { label: 'Amplify', help: 'Makes the selected time louder.' },
  { label: 'Normalise loudness' },
  { label: 'Loudness meter' },
  { label: 'Trim' },
].map((action) => ({ ...action, run() {} }));

const found = (query: string) => findActions(ACTIONS, query).map(({ label }) => label);

test('a label that starts with the query comes first, and a match in the help last', () => {
  expect(found('loud')).toEqual(['Loudness meter', 'Normalise loudness', 'Amplify']);
});

test('words are found in any order, case and spelling', () => {
  expect(found(' LOUD normalize')).toEqual(['Normalise loudness']);
  expect(found('trim (')).toEqual([]);
  expect(found('')).toHaveLength(4);
});
