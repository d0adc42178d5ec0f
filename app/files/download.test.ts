import { expect, test } from 'vitest';
import { exportName } from './download.ts';

test.each([
  ['Prise n°2 (été) 音.WAV', 'Prise n°2 (été) 音-phasebrush.wav'],
  ['mix v1.25', 'mix v1.25-phasebrush.wav'],
  ['../a:b.mp3', '_a_b-phasebrush.wav'],
  ['.wav', 'sound-phasebrush.wav'],
])('%s is exported as %s', (source, expected) => {
  expect(exportName(source)).toBe(expected);
});
