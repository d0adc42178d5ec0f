import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import type { Editor } from './fixtures/editor.ts';
import { silence, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const tone = (hertz: number, levelDb = -20) => ({ hertz, levelDb });

async function drawn(pane: Locator): Promise<void> {
  await pane
    .page()
    .evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  await expect(pane).toHaveAttribute('aria-busy', 'false');
}

/** The middles, as shares from the left or the top, of the bright lines that cross a picture. */
async function linesIn(pane: Locator, direction: 'across' | 'down'): Promise<number[]> {
  await drawn(pane);
  return pane
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement, isAcross) => {
      const { width, height } = canvas;
      const box: [number, number, number, number] = isAcross
        ? [0, height >> 1, width, 1]
        : [width >> 1, 0, 1, height];
      const { data } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(...box);
      const pixels = Array.from(
        { length: data.length / 4 },
        (_, at) => data[4 * at] + data[4 * at + 1],
      );
      const least = Math.max(0.8 * Math.max(...pixels), 60);
      const text = pixels.map((lightness) => (lightness >= least ? '#' : ' ')).join('');
      return [...text.matchAll(/#+/g)].map(
        (run) => (run.index + run[0].length / 2) / pixels.length,
      );
    }, direction === 'across');
}

async function boxOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) throw new Error('The element is not on the screen.');
  return box;
}

async function press(page: Page, key: string, times: number): Promise<void> {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

async function withViewOptions(editor: Editor, work: (options: Locator) => Promise<unknown>) {
  const options = editor.page.getByRole('dialog', { name: 'View options' });
  await editor.button('View options').click();
  await work(options);
  await editor.button('View options').click();
  await expect(options).toBeHidden();
}

async function numberAfter(place: Locator, label: string): Promise<number> {
  const text = (await place.innerText()).replaceAll('−', '-');
  return Number(new RegExp(`${label}\\s*(-?[\\d.]+)`).exec(text)?.[1]);
}

function twoClicks() {
  const sound = silence(2, 48000);
  sound.channels[0][48000 - 72] = sound.channels[0][48000 + 72] = 0.9;
  return sound;
}

test('zooming in parts two clicks, and then two tones, with no setting changed', async ({
  editor,
  page,
}) => {
  await editor.open(twoClicks(), 'clicks', 'repair');
  expect(await linesIn(editor.pane(), 'across')).toHaveLength(1);
  await press(page, '+', 6);
  const [first, second, ...others] = await linesIn(editor.pane(), 'across');
  expect(others).toEqual([]);
  expect(((second - first) * 2000) / 2 ** 6).toBeCloseTo(3, 0);

  await withViewOptions(editor, (options) => options.getByLabel('Resolution').selectOption('2048'));
  expect(await linesIn(editor.pane(), 'across')).toHaveLength(1);

  await editor.open(withTones(silence(2), tone(1000), tone(1008)), 'tones', 'repair');
  const [y, ...more] = await linesIn(editor.pane(), 'down');
  expect(more).toEqual([]);
  await editor.hover({ x: 0.5, y });
  await press(page, '.', 6);
  const hertz = [];
  for (const line of await linesIn(editor.pane(), 'down')) {
    await editor.hover({ x: 0.5, y: line });
    await drawn(editor.pane());
    hertz.push(
      parseFloat(await page.getByRole('group', { name: 'Cursor' }).getByText(/Hz/).innerText()),
    );
  }
  expect(hertz).toEqual([expect.closeTo(1008, 0), expect.closeTo(1000, 0)]);
});

test('a stroke stays on the picture until its tile comes, and shows in the spectrum', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(2), tone(1000)), 'tone', 'repair');
  const [y] = await linesIn(editor.pane(), 'down');
  await editor.button('Erase').click();
  await editor.hover({ x: 0.2, y });
  await page.mouse.down();
  await editor.hover({ x: 0.8, y }, 'Spectrogram', 4);
  await drawn(editor.pane());
  // Every drawing from here on leaves the lightness of the tone's pixel.
  const seen = await editor
    .pane()
    .locator('canvas')
    .first()
    .evaluateHandle((canvas: HTMLCanvasElement, share) => {
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      const put = context.putImageData.bind(context);
      const greens: number[] = [];
      context.putImageData = (image: ImageData) => {
        put(image, 0, 0);
        greens.push(context.getImageData(canvas.width >> 1, share * canvas.height, 1, 1).data[1]);
      };
      return greens;
    }, y);
  await page.mouse.up();
  await editor.settled();
  await drawn(editor.pane());
  const greens = await seen.jsonValue();
  expect(greens.length).toBeGreaterThan(0);
  expect(Math.max(...greens)).toBeLessThan(60);

  await page.keyboard.press('Shift+P');
  const spectrum = page.getByRole('group', { name: 'Spectrum' });
  await editor.hover({ x: 0.5, y });
  await expect(spectrum).toContainText(/Cursor: peak at (999\.9|1000\.[01]) Hz/);
  expect(await numberAfter(spectrum, 'Original')).toBeCloseTo(-20, 0);
  expect(await numberAfter(spectrum, 'Result')).toBeLessThan(-50);
  await editor.selectTime(0, 0.2);
  await expect(spectrum).toContainText('Selection');
  expect(await numberAfter(spectrum, 'Result')).toBeCloseTo(-20, 0);
});

test('the waveform zooms to single samples of the original and the result', async ({
  editor,
  page,
}) => {
  await editor.open(twoClicks(), 'clicks', 'repair');
  await page.keyboard.press('Shift+W');
  const strip = page.getByRole('group', { name: 'Waveform pane' });
  await expect(strip).toBeVisible();
  await press(page, '+', 8);
  const { x, y, width, height } = await boxOf(strip);
  const moveTo = (share: number) => page.mouse.move(x + share * width, y + height / 2);
  await moveTo(0.1);
  await page.mouse.down();
  await moveTo(0.45);
  await page.mouse.up();
  await expect(page.getByRole('img', { name: 'Selection outline' })).toBeVisible();
  await page.keyboard.press('Delete');
  await editor.settled();

  // The view is 375 samples long, and the first click lies 72 before its middle.
  await moveTo(0.5 - 72 / 375);
  for (let turn = 0; turn < 6; turn++) await page.mouse.wheel(0, -240);
  await expect(strip).toContainText('Sample 47928 Original 0.90000');
  expect(Math.abs(await numberAfter(strip, 'Result'))).toBeLessThan(0.3);
  await expect(async () => {
    await moveTo(0.5 - 72 / 375 + 1 / 16);
    await expect(strip).toContainText('Sample 47929 Original 0.00000', { timeout: 500 });
  }).toPass();

  await page.getByRole('separator', { name: /under the waveform/ }).press('ArrowDown');
  expect((await boxOf(strip)).height).toBeCloseTo(height + 16, 0);

  await withViewOptions(editor, (options) =>
    options.getByLabel('Waveform').selectOption('overlay'),
  );
  await expect(strip).toBeHidden();
  const highestOrange = (canvas: HTMLCanvasElement): number => {
    const { data, width } = (canvas.getContext('2d') as CanvasRenderingContext2D).getImageData(
      0,
      0,
      canvas.width,
      canvas.height,
    );
    return (
      ((data.findIndex((red, at) => at % 4 === 0 && red > data[at + 2] + 100) / 4) % width) / width
    );
  };
  const overlay = page.getByRole('img', { name: /^Waveform of/ });
  await expect.poll(() => overlay.evaluate(highestOrange)).toBeCloseTo(0.5 - 72 / 375, 1);
});

test('channels show side by side or as mid and side, and the meters read them', async ({
  editor,
  page,
}) => {
  const [left] = withTones(silence(4), tone(1000)).channels;
  await editor.open({ sampleRate: 44100, channels: [left, left] }, 'pair', 'repair');
  const lane = (name: string) => page.getByRole('application', { name: `Spectrogram, ${name}` });
  await page.getByLabel('Channel', { exact: true }).selectOption('Mid and side');
  expect(await linesIn(lane('Mid'), 'down')).toHaveLength(1);
  expect(await linesIn(lane('Side'), 'down')).toEqual([]);

  await editor.button('Play').click();
  await editor.button('Levels').click();
  const levels = page.getByRole('dialog', { name: 'Levels' });
  await expect(levels).toContainText(/Momentary−20\.0 LUFS.*Highest peak−20\.0 dBFS/);
  await expect(levels).toContainText(
    /Integrated(−20\.0 LUFS){2}.*True peak(−(20\.0|19\.9) dBTP){2}/,
  );
  await editor.button('Levels').click();

  await page.getByLabel('Channel', { exact: true }).selectOption('Side by side');
  const [y] = await linesIn(lane('Right'), 'down');
  const box = await boxOf(lane('Right'));
  await editor.button('Erase').click();
  await page.mouse.move(box.x + 0.3 * box.width, box.y + y * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.7 * box.width, box.y + y * box.height);
  await page.mouse.up();
  await editor.settled();
  expect(await linesIn(lane('Right'), 'down')).toEqual([]);
  expect(await linesIn(lane('Left'), 'down')).toHaveLength(1);

  await page.keyboard.press('Shift+W');
  await page.keyboard.press('Shift+P');
  await editor.button('Levels').click();
  await expect(levels).toContainText('True peak');
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test('the pictures of the phase’s gradients read a tone’s own frequency', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(1), tone(1003.7)), 'tone', 'lab');
  const [y] = await linesIn(editor.pane(), 'down');
  const readout = page.getByRole('group', { name: 'Cursor' });
  const readings = {
    'Instantaneous frequency': /f = 1003\.[5-9]/,
    'Group delay': /τ −?0(\.\d+)? ms/,
  };
  for (const [picture, reading] of Object.entries(readings)) {
    await page.getByLabel('Second pane', { exact: true }).selectOption(picture);
    await editor.hover({ x: 0.5, y });
    await expect(readout).toContainText(reading);
  }
  await page.getByLabel('Second pane', { exact: true }).selectOption('Reassigned spectrogram');
  const reassigned = page.getByRole('application', { name: 'Reassigned spectrogram' });
  expect(await linesIn(reassigned, 'down')).toEqual([expect.closeTo(y, 2)]);
});

test('two fingers zoom both axes, and paint nothing', async ({ editor, page }) => {
  await editor.open(twoClicks(), 'clicks', 'repair');
  const { x, y, width, height } = await boxOf(editor.pane());
  const session = await page.context().newCDPSession(page);
  const fingers = (spread: number) =>
    [-1, 1].map((side) => ({
      x: x + width / 2 + side * spread,
      y: y + height / 2 + side * spread,
    }));
  const spans = async (): Promise<number[]> => {
    const readings: number[][] = [];
    for (const share of [0.4, 0.6]) {
      await editor.hover({ x: share, y: 1 - share });
      await drawn(editor.pane());
      const text = await page.getByRole('group', { name: 'Cursor' }).innerText();
      readings.push(text.split(/s|Hz/, 2).map(parseFloat));
    }
    return readings[1].map((reading, axis) => reading - readings[0][axis]);
  };
  const before = await spans();
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(50) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(200) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  const after = await spans();
  for (const axis of [0, 1]) expect(before[axis] / after[axis]).toBeCloseTo(4, 0);
  await expect(editor.button('Undo')).toBeDisabled();
});
