import { expect, test } from 'vitest';
import { mono, RATE } from '../../dsp/testing/signals.ts';
import { openingOf } from './opening.ts';

test('an opening skips long silence, and takes the channel that has the sound', () => {
  const late = mono(3 * RATE, (i) => (i >= 2 * RATE ? 0.5 : 0)).channels[0];
  const opening = openingOf({ sampleRate: RATE, channels: [late.map(() => 0), late] }, 1);
  expect(opening.channels.map(({ length }) => length)).toEqual([RATE]);
  expect(opening.channels[0].indexOf(0.5)).toBe(RATE / 2);
});
