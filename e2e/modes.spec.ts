import { damaged } from '../experiments/damage.ts';
import { tones } from '../dsp/testing/signals.ts';
import { countDiffering } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('each sound opens in the mode that suits it, until the user chooses', async ({
  editor,
  page,
}) => {
  async function openSample(name: string) {
    await editor.button('Samples').click();
    await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
    await expect(page).toHaveTitle(new RegExp(`^${name}`));
  }
  await expect(editor.mode('Lab')).toBeChecked();
  await openSample('Damaged guitar');
  await expect(editor.mode('Repair')).toBeChecked();
  await openSample('Clicks');
  await expect(editor.mode('Lab')).toBeChecked();

  const { sampleRate, channels } = tones(0.3, 440, 1230);
  const own = { sampleRate, channels: [channels[0], channels[0].map((sample) => -sample)] };
  await editor.open(own, 'own', null);
  await expect(editor.mode('Repair')).toBeChecked();
  const exported = (await editor.exportSound()).channels;
  expect(exported.map((samples, at) => countDiffering(samples, own.channels[at]))).toEqual([0, 0]);

  await editor.mode('Lab').check();
  await expect(page.getByLabel('Keep the stereo image')).toBeChecked();
  await editor.button('Undo').click();
  await expect(editor.mode('Repair')).toBeChecked();
  await expect(page.getByRole('img', { name: 'Autosaved', exact: true })).toBeVisible();

  // The autosave keeps its own mode, and the choice goes to what is opened next.
  await page.reload();
  await expect(page).toHaveTitle(/^own/);
  await expect(editor.mode('Repair')).toBeChecked();
  await editor.open(own, 'next', null);
  await expect(editor.mode('Lab')).toBeChecked();
});

test('in Repair, a change of the FFT size leaves earlier repairs as they are', async ({
  editor,
  page,
}) => {
  const fault = { startSeconds: 0.497, endSeconds: 0.503, lowHz: 0, highHz: 1e5 };
  const sound = damaged(tones(2, 440, 1230), [{ kind: 'dropout', ...fault }]);
  await editor.open(sound, 'take', 'repair');
  const exported = async () => (await editor.exportSound()).channels[0];
  const fftSize = page.getByLabel('FFT size');
  await editor.unfold('Transform');
  await fftSize.selectOption('512');
  await editor.selectTime(0.495, 0.505);
  await editor.button('Heal selection').click();
  const healed = await exported();
  expect(countDiffering(healed, sound.channels[0])).toBeGreaterThan(0);

  await fftSize.selectOption('8192');
  await editor.selectTime(1.5, 1.7);
  await editor.button('Erase selection').click();
  const erased = await exported();
  expect(countDiffering(erased, healed)).toBeGreaterThan(0);
  expect(countDiffering(erased.subarray(0, 44100), healed.subarray(0, 44100))).toBe(0);

  await fftSize.selectOption('1024');
  expect(countDiffering(await exported(), erased)).toBe(0);
  await editor.button('Undo').click();
  await expect(fftSize).toHaveValue('8192');
});

test('a drag of the resolution is one step to undo', async ({ editor, page }) => {
  await editor.open(tones(0.2, 440), 'take', 'repair');
  await editor.unfold('Transform');
  await page.getByRole('radio', { name: 'Gabor' }).check();
  const resolution = page.getByRole('slider', { name: 'Resolution' });
  const before = await resolution.inputValue();
  await resolution.hover({ position: { x: 20, y: 10 } });
  await page.mouse.down();
  await resolution.hover({ position: { x: 40, y: 10 } });
  await page.mouse.up();
  await expect(resolution).not.toHaveValue(before);
  await editor.button('Undo').click();
  await expect(resolution).toHaveValue(before);
});
