import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { drawn, reading, settled, stageOf } from './fixtures/lesson-page.ts';
import { expect, test } from './fixtures/test.ts';

/** Each lesson, at settings that enable all its controls and keep its work small. */
const ADDRESSES = [
  'stft',
  'why-phase?phase=swapped',
  'consistency?picture=hole',
  'pictures?iterations=2',
  'griffin-lim?method=raar',
  'gradients?sound=Speech',
  'heap',
  'patches?maker=hand',
  'trade?overlap=2',
  'resolution?sound=Speech',
  'mel',
  'healing?sound=Speech&marks=850.870.0.99999',
  'inpainting?gap=20',
  'own-algorithm',
];
/** These choose what the next stroke or replay does. */
const WITHOUT_PICTURE = ['Pen', 'Speed'];

const CONTROLS = 'select, input:is([type=range], [type=checkbox]), [role=radiogroup]';
const nameOf = (control: Locator) =>
  control.evaluate((one: HTMLInputElement) => one.ariaLabel ?? one.labels?.[0].innerText ?? '');

async function nudge(control: Locator): Promise<void> {
  const kind = await control.evaluate((one: HTMLInputElement) => one.role ?? one.type);
  if (kind === 'radiogroup') return control.getByRole('radio', { checked: false }).first().click();
  if (kind === 'checkbox') return control.click();
  const value = await control.inputValue();
  if (kind === 'range') {
    const isAtEnd = value === (await control.getAttribute('max'));
    return control.press(isAtEnd ? 'PageDown' : 'PageUp');
  }
  const values = await control.evaluate((one: HTMLSelectElement) =>
    [...one.options].map((option) => option.value),
  );
  const wanted = values.includes('Speech') ? ['Tones and clicks', 'Speech'] : values;
  await control.selectOption(wanted.filter((other) => other !== value)[0]);
}

function outOfView(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const stage = '[aria-label=Experiment]';
    const parts = `${stage} :is(button, input:not([hidden]), select, figure, output), nav a, ol li, [role=tab]`;
    const floor = document.querySelector(stage)?.getBoundingClientRect().bottom ?? 0;
    return [...document.querySelectorAll(parts)]
      .filter((part) => {
        const { top, bottom, left, right } = part.getBoundingClientRect();
        return top < 0 || left < 0 || bottom > floor + 1 || right > innerWidth;
      })
      .map((part) => part.outerHTML.slice(0, 120));
  });
}

test('every lesson fits 1280×720 in both themes, and each control changes a figure', async ({
  page,
}, testInfo) => {
  test.setTimeout(400_000);
  for (const address of ADDRESSES) {
    const [name] = address.split('?');
    await page.goto(`./#learn/${address}`);
    await expect(page.locator(`nav a[href="#learn/${name}"]`)).toHaveAttribute('aria-current');
    await settled(page);
    for (const theme of ['light', 'dark']) {
      await page.evaluate((chosen) => (document.documentElement.dataset.theme = chosen), theme);
      expect(await outOfView(page), `${name}, ${theme}`).toEqual([]);
      await page.screenshot({
        animations: 'disabled',
        path: testInfo.outputPath(`${name}-${theme}.png`),
      });
    }
    // From the last, since an earlier control can disable a later one.
    for (const control of (await stageOf(page).locator(CONTROLS).all()).reverse()) {
      const label = await nameOf(control);
      if (WITHOUT_PICTURE.includes(label)) continue;
      const before = await drawn(page);
      await nudge(control);
      await settled(page);
      await expect.poll(() => drawn(page), { message: `${name}: ${label}` }).not.toBe(before);
    }
  }
  await expect(page.locator('nav[aria-label=Lessons] a')).toHaveCount(ADDRESSES.length);
});

test('a link opens the same figure, Back undoes a change, and the tab returns', async ({
  page,
}) => {
  await page.goto('./#learn/patches');
  const firstDb = await reading(page, 'Error E');
  await page.getByRole('radio', { name: 'By hand' }).check();
  await page.getByRole('slider', { name: 'Patches' }).fill('8');
  const sharedDb = await reading(page, 'Error E');
  const figures = await drawn(page);
  await expect(page).toHaveURL(/#learn\/patches\?maker=hand&patches=8$/);

  const other = await page.context().newPage();
  await other.goto(page.url());
  expect(await reading(other, 'Error E')).toBe(sharedDb);
  await expect.poll(() => drawn(other)).toBe(figures);
  await other.close();

  await page.goBack();
  await expect(page.getByRole('slider', { name: 'Patches' })).toHaveValue('1');
  await page.goBack();
  await expect.poll(() => reading(page, 'Error E')).toBe(firstDb);

  await page.goto('./#learn/patches?angle=999&patches=3');
  await expect(page.getByText('cannot use of this link: angle')).toBeVisible();
  await page.getByRole('tab', { name: 'Live' }).click();
  await page.getByRole('tab', { name: 'Learn' }).click();
  await expect(page.getByRole('slider', { name: 'Patches' })).toHaveValue('3');
});

test('an exercise is failed, then passed, and stays passed', async ({ page }) => {
  await page.goto('./#learn/why-phase');
  const tab = page.getByRole('tab', { name: /Exercises/ });
  await tab.click();
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.getByText('Not yet. Frames come 125 times a second.')).toBeVisible();
  await expect(tab).toContainText('0 of 1');

  await page.getByRole('slider', { name: 'Window' }).press('Home');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.getByText('Passed.', { exact: true })).toBeVisible();
  await page.reload();
  await expect(tab).toContainText('1 of 1');
  await expect(page.getByRole('link', { name: 'Why phase matters (passed)' })).toBeVisible();
});

test('a lesson takes a file, its figures save, and the glossary defines γ', async ({ page }) => {
  await page.goto('./#learn/stft');
  await settled(page);
  const before = await drawn(page);
  await page.getByLabel('File for the lesson').setInputFiles('public/samples/bell.wav');
  await expect(page.getByRole('combobox', { name: 'Sound' })).toHaveValue('Your file');
  await settled(page);
  await expect.poll(() => drawn(page)).not.toBe(before);

  await page.getByRole('button', { name: 'Save a figure' }).click();
  async function saved(name: string): Promise<Buffer> {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name }).click();
    const path = test.info().outputPath((await download).suggestedFilename());
    await (await download).saveAs(path);
    return readFileSync(path);
  }
  const picture = (await saved('Save Spectrogram as SVG')).toString();
  expect(picture).toContain('href="data:image/png');
  expect(picture).toContain('>Hz</text>');
  const chart = (await saved('Save The frame as SVG')).toString();
  expect(chart).toMatch(/<path [^>]*stroke="rgb/);
  expect(chart).not.toContain('var(');
  const box = await page.getByRole('figure', { name: 'Spectrogram', exact: true }).boundingBox();
  const png = await saved('Save Spectrogram as PNG');
  expect(png.readUInt32BE(16)).toBe(3 * (Math.ceil(box?.width ?? 0) + 24));
  expect(png.length).toBeGreaterThan(50_000);
  await saved('Save The frame as PNG');

  await page.getByRole('button', { name: 'Glossary' }).click();
  await expect(page.getByRole('dialog', { name: 'Glossary' })).toContainText(/γ\s*squared width/);
});
