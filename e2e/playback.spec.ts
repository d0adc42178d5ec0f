import type { Page } from '@playwright/test';
import type { Sound } from '../dsp/sound.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

test.beforeEach(({ page }) => tapSpeakers(page));

const largestStep = ({ channels: [samples] }: Sound) =>
  samples.reduce((most, x, i) => Math.max(most, Math.abs(x - (samples[i - 1] ?? x))), 0);

async function playheadSeconds(page: Page) {
  const [minutes, seconds] = (await page.getByRole('timer').innerText()).split(':').map(Number);
  return 60 * minutes + seconds;
}

/** Presses and lets go at two shares of the overview's width. */
async function dragOverview(page: Page, from: number, to: number, y = 0.4) {
  const box = await page.getByRole('group', { name: 'Overview' }).boundingBox();
  if (!box) throw new Error('The overview is not on the screen.');
  await page.mouse.move(box.x + from * box.width, box.y + y * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + to * box.width, box.y + y * box.height, { steps: 5 });
  await page.mouse.up();
}

test('the original plays at its own rate, sample for sample, and stops', async ({
  editor,
  page,
}) => {
  const sound = withTones(silence(0.5, 22050), { hertz: 300, levelDb: -12 });
  sound.channels[0][0] = 0.875;
  await editor.open(sound);
  await page.getByRole('radio', { name: 'Original' }).check();
  await editor.button('Play').click();
  const heard = await listen(page, 1, 'all');
  await expect(editor.button('Play')).toBeVisible();

  expect(heard.sampleRate).toBe(22050);
  const sounding = (samples: Float32Array) => samples.filter((x) => x !== 0);
  expect(sounding(heard.channels[0])).toEqual(sounding(sound.channels[0]));
});

test('switching, seeking, looping and pausing make no click', async ({ editor, page }) => {
  const sound = withTones(silence(0.777), { hertz: 200, levelDb: -12 });
  await editor.open(sound);
  await editor.button('Loop').click();
  await page.keyboard.press('1');
  await page.keyboard.press('Space');
  for (const key of ['2', '3', '1', 'ArrowRight', '3', '2', 'Home', '1']) {
    await listen(page, 0.1);
    await page.keyboard.press(key);
  }
  await listen(page, 0.1);
  expect(toneLevelDb(await listen(page, 0.3), 200)).toBeGreaterThan(-13);
  await page.keyboard.press('Space');

  // The difference can be twice as high as the tone. A cut would step up to 70 times as far.
  expect(largestStep(await listen(page, 0.2, 'all'))).toBeLessThan(3 * largestStep(sound));
});

test('an erase made during playback is heard in that playback', async ({ editor, page }) => {
  // On a mel axis up to 22 kHz, 3300 Hz lies half-way up.
  const tones = [300, 3300].map((hertz) => ({ hertz, levelDb: -18 }));
  await editor.open(withTones(silence(2), ...tones));
  await dragOverview(page, 0.4, 0.6);
  await editor.button('Play').click();
  await listen(page, 0.2);
  const before = await listen(page, 0.5);

  await editor.button('Erase').click();
  await editor.drag([0.2, 0.8].map((x) => ({ x, y: 0.5 })));
  await editor.settled();
  await listen(page, 0.2);
  const after = await listen(page, 0.5);

  await expect(editor.button('Pause')).toBeVisible();
  expect(toneLevelDb(before, 3300)).toBeGreaterThan(-20);
  expect(toneLevelDb(after, 3300)).toBeLessThan(-58);
  expect(toneLevelDb(after, 300)).toBeGreaterThan(-20);
});

test('the overview seeks, and marks, adjusts and clears a loop', async ({ editor, page }) => {
  await editor.open(withTones(silence(4), { hertz: 440, levelDb: -12 }));
  await dragOverview(page, 0.75, 0.75);
  await expect.poll(() => playheadSeconds(page)).toBeCloseTo(3, 1);

  await dragOverview(page, 0.5, 0.25);
  await expect(editor.button('Loop')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(() => playheadSeconds(page)).toBeCloseTo(1, 1);

  await dragOverview(page, 0.253, 0.378);
  await expect.poll(() => playheadSeconds(page)).toBeCloseTo(1.5, 1);

  await editor.button('Clear loop').click();
  await expect(editor.button('Loop')).toHaveAttribute('aria-pressed', 'false');
  await editor.button('To start').click();
  await expect.poll(() => playheadSeconds(page)).toBe(0);
});

test('the overview follows an edit and its undoing, and keeps the loop', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(2), { hertz: 440, levelDb: -12 }));
  const overview = page.getByRole('group', { name: 'Overview' });
  const inkInTheMiddle = () =>
    overview
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const column = canvas.getContext('2d')?.getImageData(canvas.width / 2, 0, 1, canvas.height);
        const inked = column?.data.filter((value, at) => at % 4 === 3 && value > 0) ?? [];
        return inked.length / canvas.height;
      });
  await expect.poll(inkInTheMiddle).toBeGreaterThan(0.7);
  await dragOverview(page, 0.1, 0.2);

  const y = await editor.heightOf(440);
  await editor.button('Erase').click();
  await editor.drag([
    { x: 0.3, y },
    { x: 0.7, y },
  ]);
  await expect.poll(inkInTheMiddle).toBeLessThan(0.2);
  await editor.button('Undo').click();
  await expect.poll(inkInTheMiddle).toBeGreaterThan(0.7);
  await expect(overview.getByRole('img', { name: /^Looped from/ })).toHaveCount(1);
});

test('dragging the frame in the overview pans a zoomed view', async ({ editor, page }) => {
  await editor.open(withTones(silence(4), { hertz: 440, levelDb: -12 }));
  const frame = page.getByRole('slider', { name: 'Visible part' });
  await expect(frame).toBeHidden();
  await page.keyboard.press('+');
  await frame.press('Home');
  await dragOverview(page, 0.1, 0.2, 0.9);
  expect(Number(await frame.getAttribute('aria-valuenow'))).toBeCloseTo(0.4, 1);
});
