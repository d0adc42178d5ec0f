import { tones } from '../dsp/testing/signals.ts';
import { boxOf, misplacedControls, pictureShare } from './fixtures/room.ts';
import { toneLevelDb } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('the spectrogram fills 30% of the window in Lab and 55% in Repair, and one key gives it all', async ({
  editor,
  page,
}) => {
  await expect(editor.button('Hide the hint')).toBeVisible();
  expect(await pictureShare(page)).toBeGreaterThanOrEqual(0.3);
  await expect(editor.pane('Phase error')).toBeVisible();
  await expect(page.getByRole('complementary').getByRole('status').first()).toHaveText(/^E /);
  expect(await misplacedControls(page)).toEqual([]);

  await editor.mode('Repair').check();
  await editor.settled();
  await expect(editor.button('Hide the hint')).toBeVisible();
  expect(await pictureShare(page)).toBeGreaterThanOrEqual(0.55);
  await expect(page.locator('aside summary').first()).toHaveText('Edits');
  await expect(editor.errorStatus).toBeInViewport();
  await expect(editor.errorStatus).toHaveText('Exact result');
  expect(await misplacedControls(page)).toEqual([]);

  await page.keyboard.press('z');
  expect(await pictureShare(page)).toBeGreaterThan(0.9);
  await page.keyboard.press('Shift+N');
  await editor.button('Show the controls').click();
  await expect(page.getByRole('list', { name: 'Edits' })).toContainText('Normalise peak');
});

test('Lab shows seven edits and the algorithm without scrolling', async ({ editor, page }) => {
  for (let count = 1; count <= 7; count++) await editor.drag([{ x: count / 8, y: 0.5 }]);
  const entries = page.getByRole('list', { name: 'Edits' }).getByRole('listitem');
  await expect(entries).toHaveCount(7);
  for (const part of [entries.first(), entries.last(), page.getByLabel('Algorithm')])
    await expect(part).toBeInViewport({ ratio: 0.9 });
});

test('the panel and the second pane are resized and collapsed, and keep their sizes', async ({
  editor,
  page,
}) => {
  const edge = (name: string) => page.getByRole('separator', { name: `Size of the ${name}` });
  async function drag(name: string, right: number, down: number) {
    const { x, y, width, height } = await boxOf(edge(name));
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 2 });
    await page.mouse.up();
  }
  const picture = () => boxOf(editor.pane());
  const first = await picture();
  await drag('side panel', -100, 0);
  await drag('second pane', 0, 60);
  await edge('side panel').press('ArrowLeft');
  const resized = await picture();
  expect(resized.width).toBeCloseTo(first.width - 116, 0);
  expect(resized.height).toBeCloseTo(first.height + 60, 0);

  await editor.button('Show or hide the second pane').click();
  await drag('side panel', 300, 0);
  await page.reload();
  await editor.settled();
  await expect(page.getByRole('complementary')).toBeHidden();
  await expect(editor.pane('Phase error')).toBeHidden();

  // A phase tool needs the phase error.
  await page.keyboard.press('v');
  await page.keyboard.press('Control+b');
  expect((await picture()).height).toBe(resized.height);
  await edge('side panel').dblclick();
  expect((await picture()).width).toBe(first.width);
});

test('the palette and the right click run what they list', async ({ editor, page }) => {
  await editor.open(tones(2, 1000), 'tone', 'repair');
  async function command(query: string) {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(`${query}\n`);
  }
  const item = (name: string) => page.getByRole('menuitem', { name, exact: true });

  await editor.pane().click({ button: 'right' });
  await expect(item('Heal selection')).toBeHidden();
  await item('Select all').click();
  await editor.pane().click({ button: 'right' });
  await item('Gain on selection…').click();
  await editor.button('Apply gain').click();
  await page.keyboard.press('Escape');
  const entries = page.getByRole('list', { name: 'Edits' }).getByRole('listitem');
  await expect(entries).toHaveText([/^Gain/]);

  await command('normalize peak');
  expect(toneLevelDb(await editor.exportSound(), 1000)).toBeGreaterThan(-1.5);
  await command('rectangle');
  await expect(editor.button('Rectangle')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Control+b');
  await command('transform section');
  await expect(page.getByLabel('FFT size')).toBeInViewport();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('export float wav');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/32-bit.*Ctrl\+E/]);
  await page.keyboard.press('Escape');
  await command('export other format');
  await expect(page.getByLabel('Format', { exact: true })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await command('no such thing');
  await expect(page.getByText('Nothing in this workspace')).toBeVisible();
});

test('in any window, the controls of a stereo selection fit under every kind of tool', async ({
  editor,
  page,
}) => {
  const { sampleRate, channels } = tones(0.3, 1000);
  await editor.open({ sampleRate, channels: [channels[0], channels[0]] }, 'take', 'repair');
  await page.keyboard.press('Control+a');
  await expect(editor.button('Deselect')).toBeVisible();
  for (const size of [
    '360×740',
    '600×960',
    '768×1024',
    '844×390',
    '1024×768',
    '1280×720',
    '1600×900',
  ]) {
    const [width, height] = size.split('×').map(Number);
    await page.setViewportSize({ width, height });
    for (const tool of 'epw') {
      await page.keyboard.press(tool);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect.soft(await misplacedControls(page), `${size}, tool ${tool}`).toEqual([]);
    }
  }
});
