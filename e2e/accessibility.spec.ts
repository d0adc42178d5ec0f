import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixtures/test.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Each view, with something that shows once it is filled in. */
const VIEWS: Record<string, (page: Page) => Locator> = {
  edit: (page) => page.getByRole('application').first(),
  'compare/variants': (page) => page.getByRole('img', { name: 'Phase error of PGHI' }),
  'compare/blind': (page) => button(page, 'Make test'),
  'compare/results': (page) => page.getByRole('rowheader', { name: 'PGHI', exact: true }),
  'compare/tables': (page) => button(page, 'Add the samples'),
  live: (page) => page.getByRole('img', { name: 'Live spectrogram' }),
  'learn/heap': (page) => page.getByRole('figure').first(),
};

/** A theme changes only colours. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function graveFindings(page: Page, rules?: string[]) {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
  if (rules) axe.withRules(rules);
  // The page has no frames, and this mode spares each run a second tab.
  const { violations } = await axe.setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

test('no view has a serious axe finding, in either theme', async ({ page, editor }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page
    .getByLabel('Open audio')
    .setInputFiles('experiments/listening/fixtures/made-up-mushra-version-1.json');
  await expect(page).toHaveURL(/results/);
  for (const [path, content] of Object.entries(VIEWS)) {
    await page.goto(`./#${path}`);
    await expect(content(page)).toBeVisible();
    expect.soft(await graveFindings(page), `${path}, dark`).toEqual([]);
    await editor.button('Light theme').dispatchEvent('click');
    expect.soft(await graveFindings(page, COLOUR_RULES), `${path}, light`).toEqual([]);
    await editor.button('Dark theme').dispatchEvent('click');
  }
});

test('nor has Repair, with an edit open, a selection or the palette', async ({ page, editor }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await editor.mode('Repair').check();
  await page.keyboard.press('Shift+G');
  await page.keyboard.press('Control+a');
  await page.getByRole('radio', { name: /Amplify/ }).check();
  await editor.settled();
  for (const withPalette of [false, true]) {
    if (withPalette) await editor.button('Commands').click();
    await expect(page.getByRole('listbox')).toHaveCount(Number(withPalette));
    expect.soft(await graveFindings(page), 'dark').toEqual([]);
    await editor.button('Light theme').dispatchEvent('click');
    expect.soft(await graveFindings(page, COLOUR_RULES), 'light').toEqual([]);
    await editor.button('Dark theme').dispatchEvent('click');
  }
});

test('on a tablet the header is one row, a notice moves nothing, and the theme is kept', async ({
  page,
  editor,
}) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  expect((await page.getByRole('banner').boundingBox())?.height).toBeLessThan(60);
  await expect(editor.button('Export')).toBeInViewport({ ratio: 1 });

  const work = await page.getByRole('main').boundingBox();
  await page
    .getByLabel('Open audio')
    .setInputFiles({ name: 'empty.wav', mimeType: '', buffer: Buffer.alloc(0) });
  const notice = await page.getByRole('alert').boundingBox();
  expect(await page.getByRole('main').boundingBox()).toEqual(work);
  expect(notice?.y).toBeGreaterThanOrEqual((work?.y ?? NaN) + (work?.height ?? NaN));

  await editor.button('Light theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
