import { expect, test } from 'vitest';
import { FORMULAS } from './formulas.ts';
import { SYMBOLS, symbolsIn } from './glossary.ts';

test('the symbols of a formula are told from its operators and words', () => {
  expect(symbolsIn(FORMULAS.prediction)).toEqual(['x', 'l', 'k', 'p', 'a_k']);
  expect(symbolsIn(FORMULAS.error)).toEqual(['E', '\\lVert\\cdot\\rVert', 's', '\\hat{s}']);
  expect(symbolsIn(String.raw`\text{new} = \frac{\zeta}{z}`)).toEqual(['\\zeta', 'z']);
});

test.each(Object.entries(FORMULAS))('the glossary defines every symbol of “%s”', (_, tex) => {
  expect(symbolsIn(tex).filter((symbol) => !(symbol in SYMBOLS))).toEqual([]);
});
