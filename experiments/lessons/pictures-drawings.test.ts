import { expect, test } from 'vitest';
import { render } from '../../document/render.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { documentOfDrawing, DRAWINGS, INK_DB, markOf } from './pictures-drawings.ts';

const errorDb = (marks, iterations) => render(documentOfDrawing(marks, iterations)).errorDb;

test.each(['line', 'dot', 'block'])('no number of iterations gives the hard %s a sound', (name) => {
  const [after64, after512] = [64, 512].map((iterations) => errorDb(DRAWINGS[name], iterations));
  expect(after512).toBeGreaterThan(-15);
  expect(after64 - after512).toBeLessThan(1);
});

test('the same line by the tone pen comes back after one iteration', () => {
  expect(errorDb(DRAWINGS.tone, 1)).toBeLessThan(-45);
});

test('a level stroke of the tone pen sounds at its frequency and level', () => {
  const path = [0.1, 1.4].map((seconds) => ({ seconds, hertz: 440 }));
  const { sound } = render(documentOfDrawing([markOf('tone', path)], 8));
  expect(levelDb(sound.channels[0], 440, sound.sampleRate)).toBeCloseTo(INK_DB, 0);
});
