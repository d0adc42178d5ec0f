import { wavChunks } from '../formats/audio/wav-writer.ts';
import { silence, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const tone = (levelDb: number) => withTones(silence(0.5, 22050), { hertz: 440, levelDb });

test('the first visit shows a rebuilt sample, with no page scroll and a hint that stays hidden', async ({
  editor,
  page,
}) => {
  expect(await editor.errorDb()).toBeLessThan(-15);
  for (const size of [
    { width: 1280, height: 720 },
    { width: 768, height: 1024 },
  ]) {
    await page.setViewportSize(size);
    for (const part of [
      editor.errorStatus,
      editor.pane(),
      editor.button('Play'),
      editor.button('Export'),
    ]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  }
  await editor.button('Hide the hint').click();
  await page.reload();
  await editor.settled();
  await expect(editor.button('Hide the hint')).toBeHidden();
});

test('a dropped file opens at its own rate with every channel', async ({ editor, page }) => {
  const {
    sampleRate,
    channels: [samples],
  } = tone(-12);
  const file = Buffer.concat([
    ...wavChunks({ sampleRate, channels: [samples, samples, samples] }, '16'),
  ]);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], '<b>three.wav'));
      return transfer;
    },
    [...file],
  );
  await editor.pane().dispatchEvent('drop', { dataTransfer });
  await expect(page).toHaveTitle(/^<b>three\.wav/);
  const exported = await editor.exportSound();
  expect(exported.sampleRate).toBe(sampleRate);
  expect(exported.channels.map(({ length }) => length)).toEqual(Array(3).fill(samples.length));
});

test('a file that is not audio is refused and the document stays', async ({ editor, page }) => {
  await editor.drag([{ x: 0.5, y: 0.8 }]);
  const before = await editor.errorDb();
  await editor.chooseFile('page.wav', Buffer.from('<!doctype html><p>Not found</p>'));
  await expect(page.getByRole('alert')).toContainText(/page\.wav.*not audio/);
  await expect(editor.button('Undo')).toBeEnabled();
  expect(await editor.errorDb()).toBe(before);
});

test('a slow sample does not replace a file that was opened after it', async ({ editor, page }) => {
  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route('**/bell.wav', (route) => resolve(() => route.continue()));
  });
  await editor.button('Samples').click();
  await page.getByRole('menuitem', { name: /Bell/ }).click();
  const release = await held;
  await editor.open(tone(-12), 'mine');
  await Promise.all([page.waitForEvent('requestfinished'), release()]);
  expect((await editor.exportSound()).sampleRate).toBe(22050);
});

test('silence has no error figure', async ({ editor }) => {
  await editor.open(silence(0.5));
  await expect(editor.errorStatus).toHaveText('E n/a');
});

test('changing the FFT size keeps the overlap', async ({ editor, page }) => {
  const before = await editor.errorDb();
  await page.getByText('Transform', { exact: true }).click();
  await page.getByLabel('Overlap').selectOption({ label: '3/4 (75%)' });
  await page.getByLabel('FFT size').selectOption('1024');
  await expect(page.getByText('256 samples, 16 ms')).toBeVisible();
  expect(await editor.errorDb()).not.toBe(before);
});

test('a stopped rebuild stays busy until it is resumed and has settled', async ({
  editor,
  page,
}) => {
  const iterations = page.getByLabel('Iterations');
  await page.getByLabel('Algorithm').selectOption('gla');
  await iterations.fill('10000');
  await iterations.press('Enter');
  await editor.button('Stop').click();
  await expect(page.getByText(/^Stopped at/)).toBeVisible();
  await expect(editor.errorStatus).toHaveAttribute('aria-busy', 'true');
  await editor.button('Resume').click();
  await expect(page.getByText(/^Rebuilding/)).toBeVisible();
  await iterations.fill('4');
  await iterations.press('Enter');
  await editor.settled();
  await expect(page.getByRole('img', { name: /Convergence/ })).toBeVisible();
});

test('Space plays a sample that was just picked with the pointer', async ({ editor, page }) => {
  await editor.button('Samples').click();
  await page.getByRole('menuitem', { name: /Chirp/ }).click();
  await expect(editor.button('Samples')).toBeFocused();
  await page.keyboard.press('l'); // Looping, it cannot end before it is seen to play.
  await page.keyboard.press('Space');
  await expect(editor.button('Pause')).toBeVisible();
  await expect(page.getByRole('menu')).toBeHidden();
});

test('keys belong to a field while typing, and to the page again after a stroke', async ({
  editor,
  page,
}) => {
  await page.getByLabel('Algorithm').selectOption('random');
  await page.getByLabel('Seed').click();
  await page.keyboard.press('3');
  await expect(page.getByRole('radio', { name: 'Result' })).toBeChecked();
  await editor.drag([{ x: 0.5, y: 0.8 }]);
  await page.keyboard.press('3');
  await expect(page.getByRole('radio', { name: 'Difference' })).toBeChecked();
});
