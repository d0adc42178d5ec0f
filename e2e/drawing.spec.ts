import type { Editor } from './fixtures/editor.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { misplacedControls } from './fixtures/room.ts';
import { expect, test } from './fixtures/test.ts';

/** On a linear axis up to 8 kHz, the middle of the pane is 4 kHz. */
const SILENCE = silence(2, 16000);
const across = (y: number) => [0.2, 0.8].map((x) => ({ x, y }));

async function open(editor: Editor, sound = SILENCE) {
  await editor.open(sound);
  await editor.page.getByRole('radio', { name: 'Linear' }).check();
}

async function paintsBeforeRelease(editor: Editor, y: number) {
  const canvas = editor.pane().locator('canvas');
  const picture = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
  await editor.settled();
  await expect(editor.pane()).toHaveAttribute('aria-busy', 'false');
  const before = await picture();
  await editor.hover({ x: 0.2, y });
  await editor.page.mouse.down();
  await editor.hover({ x: 0.8, y }, 'Spectrogram', 4);
  await expect.poll(async () => (await picture()) !== before).toBe(true);
  await editor.page.mouse.up();
}

test('tones and noise show while they are drawn, and sound as drawn', async ({ editor, page }) => {
  await open(editor);
  await editor.button('Tone line').click();
  await page.getByRole('slider', { name: 'Harmonics' }).fill('2');
  await editor.button('Snap to notes').click();
  await paintsBeforeRelease(editor, 1 - 1760 / 8000);

  await editor.button('Tone pen').click();
  await editor.button('Snap to notes').click();
  await paintsBeforeRelease(editor, 1 - 2637 / 8000);

  await editor.button('Noise spray').click();
  await paintsBeforeRelease(editor, 0.2);

  const sound = await editor.exportSound();
  expect(toneLevelDb(sound, 1760, 0.6, 1.4)).toBeCloseTo(-24, 0);
  expect(toneLevelDb(sound, 3520, 0.6, 1.4)).toBeCloseTo(-30, 0);
  expect(toneLevelDb(sound, 2637.02, 0.6, 1.4)).toBeCloseTo(-24, 0);
  expect(toneLevelDb(sound, 6400, 0.6, 1.4)).toBeGreaterThan(-60);
  expect(toneLevelDb(sound, 4400, 0.6, 1.4)).toBeLessThan(-90);
});

test('smoothing a whistle spreads it out', async ({ editor }) => {
  await open(editor, withTones(SILENCE, { hertz: 4000, levelDb: -20 }));
  await editor.page.keyboard.press('u');
  await paintsBeforeRelease(editor, 0.5);
  expect(toneLevelDb(await editor.exportSound(), 4000, 0.6, 1.4)).toBeLessThan(-35);
});

test('a pen at half pressure erases half the magnitude', async ({ editor, page }) => {
  await open(editor, withTones(SILENCE, { hertz: 4000, levelDb: -20 }));
  const box = await editor.pane().boundingBox();
  if (!box) throw new Error('The pane is not on the screen.');
  const [from, to] = across(0.5).map(({ x, y }) => ({
    x: box.x + x * box.width,
    y: box.y + y * box.height,
  }));
  const input = await page.context().newCDPSession(page);
  const pen = { pointerType: 'pen', button: 'left', buttons: 1, force: 0.5 } as const;
  await input.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...from, ...pen });
  await input.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...to, ...pen });
  await input.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...to, ...pen });
  expect(toneLevelDb(await editor.exportSound(), 4000, 0.6, 1.4)).toBeCloseTo(-26, 0);
});

test('every tool shows its name, and its options fit beside the view’s', async ({
  editor,
  page,
}) => {
  await expect(editor.button('Erase')).toHaveAttribute('aria-pressed', 'true');
  const tools = page.getByRole('group', { name: 'Tools', exact: true });
  for (const button of await tools.getByRole('button').all()) {
    await expect(button).toHaveText(/\w/);
    await button.dispatchEvent('click');
    expect(await misplacedControls(page), await button.innerText()).toEqual([]);
  }
});
