import { expect, test } from 'vitest';
import { choice, range, readSettings, shapes, soundName, writeSettings } from './fields.ts';
import { packPath, unpackPath } from './paths.ts';

const FIELDS = {
  sound: soundName('Speech'),
  alpha: range(0.9, 0, 0.99, 0.01),
  overlap: choice(4, [2, 4, 8]),
  marks: shapes(({ length }) => length === 2),
};
const FIRST = { sound: 'Speech', alpha: 0.9, overlap: 4, marks: [] };

test('settings survive an address, which holds only what has changed', () => {
  const settings = {
    ...FIRST,
    alpha: 0,
    marks: [
      [1, 20],
      [300, 0],
    ],
  };
  const query = writeSettings(FIELDS, settings);
  expect(`${new URLSearchParams(query)}`).toBe('alpha=0&marks=1.20_300.0');
  expect(readSettings(FIELDS, query)).toEqual({ settings, refused: [] });
  expect(writeSettings(FIELDS, FIRST)).toEqual({});
});

test.each([
  ['alpha', '1'],
  ['alpha', ''],
  ['alpha', '0.005'],
  ['alpha', 'NaN'],
  ['overlap', '3'],
  ['marks', '1.2.3'],
  ['marks', '1.-2'],
  ['marks', '1.999999999'],
  ['marks', Array(61).fill('1.2').join('_')],
  ['constructor', '1'],
])('%s=%s is refused by name, and the first value stands in', (key, text) => {
  expect(readSettings(FIELDS, { [key]: text })).toEqual({ settings: FIRST, refused: [key] });
});

test('a long path is thinned, and keeps both ends', () => {
  const path = Array.from({ length: 501 }, (_, i) => ({ seconds: i / 1000, hertz: 2 * i }));
  const kept = unpackPath(packPath(path));
  expect(kept).toHaveLength(40);
  expect([kept[0], kept.at(-1)]).toEqual([path[0], path[500]]);
});
