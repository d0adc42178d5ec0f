import { expect, test } from 'vitest';
import { noteName } from './note-name.ts';

test('a frequency is named by its nearest note, and one too low has no name', () => {
  expect([440, 261.63, 1000, 430, 0].map(noteName)).toEqual(['A4', 'C4', 'B5 +21¢', 'A4 −40¢', '']);
});
