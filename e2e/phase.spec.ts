import { differenceDb } from '../dsp/testing/measure.ts';
import { recording, silence, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const ACROSS = [
  { x: 0.01, y: 0.5 },
  { x: 0.99, y: 0.5 },
];

test('revealing all phase gives the original back, until it is forgotten', async ({
  editor,
  page,
}) => {
  const { sampleRate, channels } = recording('public/samples/speech.wav');
  const samples = channels[0].slice(sampleRate, 2 * sampleRate);
  await editor.open({ sampleRate, channels: [samples] });
  const distanceAfter = async (tool: string) => {
    await editor.button(tool).click();
    await page.getByRole('slider', { name: 'Size' }).fill('200');
    for (const y of [0.2, 0.8])
      await editor.drag(
        ACROSS.map(({ x }) => ({ x, y })),
        'Phase error',
      );
    return differenceDb((await editor.exportSound()).channels[0], samples);
  };
  expect(await distanceAfter('Reveal')).toBeLessThan(-40);
  expect(await distanceAfter('Forget')).toBeGreaterThan(-10);
});

test('the second pane reads out a rotation, and the original under an erasure', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(1), { hertz: 2500, levelDb: -12 }));
  const y = await editor.heightOf(2500);
  const along = ACROSS.map(({ x }) => ({ x, y }));
  const readout = page.getByRole('group', { name: 'Cursor' });
  await page.getByRole('radio', { name: 'Where edited' }).check();
  await editor.button('Rotate').click();
  await editor.drag(along, 'Phase error');
  await editor.hover({ x: 0.5, y });
  await expect(readout).toContainText('Δφ 0.50 π');

  await editor.button('Erase').click();
  await editor.drag(along);
  await page.getByLabel('Second pane', { exact: true }).selectOption('Original spectrogram');
  await editor.hover({ x: 0.5, y });
  await expect(readout).toContainText(/−∞ dB\s*−1\d\.\d dB/);
});
