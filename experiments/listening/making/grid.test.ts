import { expect, test } from 'vitest';
import { gridOf, itemIn } from './grid.ts';

function grid(byCondition: Record<string, string[]>) {
  const files = Object.entries(byCondition).flatMap(([condition, names]) =>
    names.map((name) => ({ condition, name, source: null })),
  );
  return gridOf(files).map((row) => [...row.files.values()].map(({ name }) => name).join(' '));
}

test('files match by name, by capitals and accents aside, or by holding the name', () => {
  expect(
    grid({ a: ['Take10_gen', 'take1_gen', 'e\u0301'], reference: ['take1', 'take10', 'é'] }),
  ).toEqual(['take1 take1_gen', 'take10 Take10_gen', 'é e\u0301']);
  expect(grid({ reference: ['x_ref'], a: ['x_a'] })).toEqual(['x_ref x_a']);
  expect(grid({ a: ['x_a'], b: ['x_b'] })).toEqual(['x_a x_b']);
});

test('no file is lost: what matches nothing, or finds its place taken, gets its own row', () => {
  expect(grid({ reference: ['a', 'b'], x: ['a_2', 'a', 'c'] })).toEqual(['a a', 'b', 'a_2', 'c']);
});

test('the rest of a name is its condition', () => {
  expect(itemIn('Take1_Opus-32', ['take', 'take1'])).toEqual({ item: 'take1', rest: 'Opus-32' });
  expect(itemIn('take', [''])).toBeUndefined();
});
