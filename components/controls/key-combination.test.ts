import { expect, test } from 'vitest';
import { matchesCombination } from './key-combination.ts';

const NO_MODIFIERS = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['mod+z', { key: 'z', ctrlKey: true }, true],
  ['mod+z', { key: 'z', metaKey: true }, true],
  ['mod+z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['mod+shift+z', { key: 'Z', ctrlKey: true, shiftKey: true }, true],
  ['e', { key: 'E' }, true],
  ['e', { key: 'e', ctrlKey: true }, false],
  ['space', { key: ' ' }, true],
  ['?', { key: '?', shiftKey: true }, true],
  ['+', { key: '+', shiftKey: true }, true],
  ['[', { key: '[', altKey: true }, true],
  ['arrowleft', { key: 'ArrowLeft', altKey: true }, false],
])('whether %s is pressed by %o is %s', (combination, press, expected) => {
  expect(matchesCombination(combination, { ...NO_MODIFIERS, ...press })).toBe(expected);
});
