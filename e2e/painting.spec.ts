import type { Editor, Spot } from './fixtures/editor.ts';
import { recording, silence, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';
import { hideWebgl } from './fixtures/webgl.ts';

type PaneName = 'Spectrogram' | 'Phase error';

/** On a linear axis up to 8 kHz, the tone runs through the middle of the pane. */
const TONE = withTones(silence(2, 16000), { hertz: 4000, levelDb: -30 });
const onTone = (x: number): Spot => ({ x, y: 0.5 });
const [DARK, BRIGHT] = [20, 100];

async function openTone(editor: Editor) {
  await editor.open(TONE);
  await editor.page.getByRole('radio', { name: 'Linear' }).check();
  await expect.poll(() => brightness(editor, onTone(0.5))).toBeGreaterThan(BRIGHT);
  await drawn(editor);
}

async function drawn(editor: Editor) {
  await editor.settled();
  await expect(editor.pane()).toHaveAttribute('aria-busy', 'false');
  await expect(editor.pane('Phase error')).toHaveAttribute('aria-busy', 'false');
}

/** The mean of red, green and blue for each pixel of a pane, row by row. */
async function picture(editor: Editor, pane?: PaneName) {
  const canvas = editor.pane(pane).locator('canvas');
  const { width, height, bytes } = await canvas.evaluate((source: HTMLCanvasElement) => {
    const { width, height } = source;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    if (!context) throw new Error('No 2D context.');
    context.drawImage(source, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    let text = '';
    for (let i = 0; i < data.length; i += 4) {
      text += String.fromCharCode((data[i] + data[i + 1] + data[i + 2]) / 3);
    }
    return { width, height, bytes: btoa(text) };
  });
  return { width, height, greys: Buffer.from(bytes, 'base64') };
}

/** The brightest of the three pixels at, over and under a spot. */
async function brightness(editor: Editor, { x, y }: Spot, pane?: PaneName) {
  const { width, height, greys } = await picture(editor, pane);
  const pixel = Math.floor(y * height) * width + Math.floor(x * width);
  return Math.max(greys[pixel - width], greys[pixel], greys[pixel + width]);
}

async function readout(editor: Editor, spot: Spot, pane?: PaneName) {
  await editor.hover(spot, pane);
  await editor.page.evaluate(() => new Promise(requestAnimationFrame));
  const text = await editor.page.getByRole('group', { name: 'Cursor' }).innerText();
  const figure = (unit: string) =>
    Number(new RegExp(`(\\S+) ${unit}`).exec(text.replaceAll('−', '-'))?.[1]);
  return { seconds: figure('s'), hertz: figure('Hz'), levelDb: figure('dB') };
}

test('a click is one dab, which Undo takes back and Redo repeats', async ({ editor }) => {
  await openTone(editor);
  await editor.drag([onTone(0.3)]);
  await drawn(editor);
  await expect.poll(() => brightness(editor, onTone(0.3))).toBeLessThan(DARK);
  expect(await brightness(editor, onTone(0.35))).toBeGreaterThan(BRIGHT);
  await editor.button('Undo').click();
  await expect.poll(() => brightness(editor, onTone(0.3))).toBeGreaterThan(BRIGHT);
  await expect(editor.button('Undo')).toBeDisabled();
  await editor.button('Redo').click();
  await expect.poll(() => brightness(editor, onTone(0.3))).toBeLessThan(DARK);
});

test('a stroke shows before it is let go, and Escape cancels it @webgl', async ({
  editor,
  page,
}) => {
  await openTone(editor);
  await editor.hover(onTone(0.2));
  await page.mouse.down();
  await editor.hover(onTone(0.8));
  await expect.poll(() => brightness(editor, onTone(0.5))).toBeLessThan(DARK);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => brightness(editor, onTone(0.5))).toBeGreaterThan(BRIGHT);
  await expect(editor.button('Undo')).toBeDisabled();
});

test('Boost and Draw reach the levels that their options state', async ({ editor, page }) => {
  await openTone(editor);
  expect((await readout(editor, onTone(0.5))).levelDb).toBeCloseTo(-30, 0);
  await page.keyboard.press('b');
  await page.getByRole('slider', { name: 'Gain' }).fill('12');
  await editor.drag([onTone(0.4), onTone(0.6)]);
  await page.keyboard.press('d');
  await page.getByRole('slider', { name: 'Level' }).fill('-40');
  await editor.drag(
    [
      { x: 0.4, y: 0.25 },
      { x: 0.6, y: 0.25 },
    ],
    'Phase error',
  );
  await drawn(editor);
  expect((await readout(editor, onTone(0.5))).levelDb).toBeCloseTo(-18, 0);
  expect((await readout(editor, { x: 0.5, y: 0.25 })).levelDb).toBeCloseTo(-40, 0);
  await expect(page.getByRole('group', { name: 'Cursor' })).toContainText('n/a');
});

test('the keyboard alone paints a stroke', async ({ editor, page }) => {
  await openTone(editor);
  await editor.pane().focus();
  for (const key of [
    'Enter',
    'Shift+ArrowRight',
    'Shift+ArrowRight',
    'Shift+ArrowRight',
    'Enter',
  ]) {
    await page.keyboard.press(key);
  }
  await expect(editor.button('Undo')).toBeEnabled();
  await expect.poll(() => brightness(editor, onTone(0.58))).toBeLessThan(DARK);
  expect(await brightness(editor, onTone(0.42))).toBeGreaterThan(BRIGHT);
});

test('both panes zoom around the pointer and pan together, and a stroke keeps its place @webgl', async ({
  editor,
  page,
}) => {
  await openTone(editor);
  await editor.drag([onTone(0.3)]);
  await page.mouse.wheel(0, -240);
  await expect
    .poll(async () => (await readout(editor, onTone(0.8), 'Phase error')).seconds)
    .toBeCloseTo(1.1, 2);
  await editor.button('Pan').click();
  await editor.drag([onTone(0.3), onTone(0.1)], 'Phase error');
  expect((await readout(editor, onTone(0.1))).seconds).toBeCloseTo(0.6, 2);
  await drawn(editor);
  for (const pane of ['Spectrogram', 'Phase error'] as const) {
    await expect.poll(() => brightness(editor, onTone(0.1), pane)).toBeLessThan(DARK);
    expect(await brightness(editor, onTone(0.3), pane)).toBeGreaterThan(2 * DARK);
  }
  await editor.open(TONE, 'take-two');
  expect((await readout(editor, onTone(0.5))).seconds).toBeCloseTo(1, 2);
});

test('the picture comes back after the WebGL context is lost @webgl', async ({ editor }) => {
  await openTone(editor);
  await editor
    .pane()
    .locator('canvas')
    .evaluate(async (canvas: HTMLCanvasElement) => {
      const control = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
      if (!control) throw new Error('The pane does not use WebGL2.');
      canvas.addEventListener('webglcontextlost', () => setTimeout(() => control.restoreContext()));
      control.loseContext();
      await new Promise((resolve) => canvas.addEventListener('webglcontextrestored', resolve));
    });
  await expect.poll(() => brightness(editor, onTone(0.5))).toBeGreaterThan(BRIGHT);
});

test('without WebGL both panes show the same pictures @webgl', async ({ editor, page }) => {
  const paint = async (name: string) => {
    await editor.open(recording('public/samples/guitar.wav'), name);
    await editor.button('Draw').click();
    await editor.drag([
      { x: 0.2, y: 0.2 },
      { x: 0.7, y: 0.4 },
    ]);
    await drawn(editor);
    return [await picture(editor), await picture(editor, 'Phase error')];
  };
  const withWebgl = await paint('first-take');
  await hideWebgl(page);
  await page.reload();
  await drawn(editor);
  for (const [order, { greys }] of (await paint('second-take')).entries()) {
    const expected = withWebgl[order].greys;
    expect(greys.length).toBe(expected.length);
    expect(greys.filter((grey) => grey > DARK).length).toBeGreaterThan(greys.length / 20);
    const unlike = greys.filter((grey, pixel) => Math.abs(grey - expected[pixel]) > 3);
    expect(unlike.length).toBeLessThan(greys.length / 500);
  }
});
