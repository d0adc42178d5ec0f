import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { excerptOf, readerOf } from '../../dsp/sound.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL } from '../testing/edits.ts';
import { gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import { previewEdit } from './preview.ts';

test('a preview has the edit in it and meets the playing sound at both borders', () => {
  const source = tones(1.5, 440, 3000);
  const region = box({ startSeconds: 0.5, endSeconds: 1, lowHz: 2800, highHz: 3200 });
  const edits = [{ ...EVERY_CHANNEL, kind: 'erase', region, strength: 1 }];
  const frames = { start: 86, end: 174 };
  const result = excerptOf(source, samplesUnder(gridOf(DEFAULT_SETTINGS), frames));
  const task = { recipe: { settings: DEFAULT_SETTINGS, edits }, frames, channel: 0, result };

  const [preview] = previewEdit(defaultKernels(), readerOf(source), task).channels;
  const [playing] = result.channels;
  expect(preview.length).toBe(playing.length);
  expect(levelDb(preview.subarray(4000, 20000), 3000)).toBeLessThan(-60);
  expect(levelDb(preview.subarray(4000, 20000), 440)).toBeCloseTo(-12, 0);
  expect(preview[0]).toBeCloseTo(playing[0], 3);
  expect(preview.at(-1)).toBeCloseTo(playing.at(-1), 3);
});
