import { damaged } from '../experiments/damage.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { tones } from '../dsp/testing/signals.ts';
import { expect, test } from './fixtures/test.ts';

test('the heal brush fills a dropout and leaves the rest as it is', async ({ editor, page }) => {
  const clean = tones(2, 440, 1230);
  const fault = { startSeconds: 0.997, endSeconds: 1.003, lowHz: 0, highHz: 1e5 };
  await editor.open(damaged(clean, [{ kind: 'dropout', ...fault }]));
  await page.keyboard.press('j');
  await editor.button('Switch to Repair').click();
  await editor.drag([
    { x: 0.5, y: 0.005 },
    { x: 0.5, y: 0.995 },
  ]);
  await editor.settled();

  const [[result], [wanted]] = [(await editor.exportSound()).channels, clean.channels];
  expect(differenceDb(result.subarray(43000, 45000), wanted.subarray(43000, 45000))).toBeLessThan(
    -30,
  );
  expect(result.subarray(0, 38000)).toEqual(wanted.subarray(0, 38000));
});
