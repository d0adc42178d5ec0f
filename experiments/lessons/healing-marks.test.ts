import { expect, test } from 'vitest';
import { markOfDrag } from './healing-marks.ts';

const drag = ([s0, f0], [s1, f1]) =>
  markOfDrag({ seconds: s0, hertz: f0 }, { seconds: s1, hertz: f1 }, 6000);

test('a drag in either direction marks the box between its ends', () => {
  const box = { startSeconds: 1, endSeconds: 1.5, lowHz: 2000, highHz: 3000 };
  expect(drag([1.5, 2000], [1, 3000])).toEqual(box);
});

test('a tap, or a drag from near the top to near the bottom, marks every frequency', () => {
  for (const mark of [drag([1, 3000], [1, 3000]), drag([1, 5600], [1, 300])]) {
    expect(mark).toMatchObject({ lowHz: 0, highHz: Infinity });
    expect(mark.endSeconds - mark.startSeconds).toBeGreaterThan(0.005);
  }
});
