import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures/test.ts';

// All answers here are made up. The expected figures are from SciPy.
const [abx, mushra] = ['abx', 'mushra'].map((method) =>
  JSON.parse(
    readFileSync(`experiments/listening/fixtures/made-up-${method}-version-1.json`, 'utf8'),
  ),
);

const file = (name: string, content: object) => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(content)),
});

function rated(id: string, listener: string, pghi: number[], reference = 100) {
  const answers = pghi.map((value, sound) => ({
    sound,
    ratings: { reference, anchor: 20, pghi: value, spsi: value - 35 },
  }));
  return file(`${id}.json`, { ...mushra, id, listener, answers });
}

const row = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

async function exported(page: Page, name: RegExp) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export results' }).click();
  await page.getByRole('menuitem', { name }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('a class’s ratings merge, are screened, export and outlast a reload', async ({ page }) => {
  await page.goto('./#compare/results');
  await expect(page.getByText('No results yet')).toBeVisible();
  const first = rated('a', '=1+1', [80, 90]);
  await page
    .getByLabel('Result files')
    .setInputFiles([
      first,
      rated('b', '<b>Listener 2</b>', [70, 75]),
      rated('c', 'Listener 3', [84, 96]),
      rated('d', 'Listener 4', [40, 40], 89),
      rated('range', 'Listener 5', [101, 50]),
      { ...first, name: 'copy.json' },
      file('other.json', abx),
    ]);
  await expect(
    page.getByRole('alert', { name: 'Files left out' }).getByRole('listitem'),
  ).toHaveText([
    /^range.json: .*damaged/,
    /^copy.json: .*already here/,
    /^other.json: .*another test/,
  ]);
  await expect(row(page, 'PGHI')).toContainText('−30.0 dB82.5± 22.4');
  await expect(page.getByText(/^Left out: /)).toContainText(
    'Listener 4 rated the hidden reference under 90',
  );
  await expect(row(page, '<b>Listener 2</b>')).toContainText('Passed');
  await expect(row(page, 'PGHI')).toContainText('82.076.3 to 88.5');
  await expect(row(page, 'PGHI − SPSI')).toContainText('35.0');
  await expect(page.getByLabel('Method for a paper')).toContainText('excluded 1 and left 3');
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save Box plots as SVG' }).click();
  const svg = readFileSync(await (await saving).path(), 'utf8');
  const parsed = (text: string) =>
    new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('desc')?.textContent;
  expect(await page.evaluate(parsed, svg)).toContain('PGHI: 82.0');
  await page.getByLabel('Item', { exact: true }).selectOption({ label: 'Speech' });
  await expect(row(page, 'PGHI')).toContainText('−28.0 dB78.0± 17.9');
  await expect(page.getByRole('img', { name: 'Rating against E' })).toHaveAccessibleDescription(
    'PGHI: −28.0, 78.0; SPSI: −14.0, 43.0',
  );

  expect(await exported(page, /^Summary/)).toMatch(/,PGHI,variant,-30,3,82.5,60.108\d+,104.891/);
  expect(await exported(page, /^Answers/)).toContain("\r\nMade-up ratings,'=1+1,a,");
  expect(JSON.parse(await exported(page, /JSON/)).answers).toHaveLength(32);

  await page.reload();
  await expect(row(page, 'PGHI')).toContainText('82.5± 22.4');
  await page.getByLabel('Test', { exact: true }).selectOption('Made-up trials · ABX · 1 listener');
  await expect(page.getByText('12 of 16 right p = 0.038')).toBeVisible();
});

test('dropped ABX results pool, and removing one can be undone', async ({ page }) => {
  await page.goto('./#compare/results');
  const answers = abx.answers.map((_: unknown, trial: number) => ({
    sound: trial % 2,
    truth: 0,
    answer: trial < 9 ? 0 : 1,
  }));
  const second = { ...abx, id: 'second', listener: 'Listener 2', answers };
  await expect(page.getByText('No results yet')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (results) => {
      const transfer = new DataTransfer();
      for (const each of results) transfer.items.add(new File([JSON.stringify(each)], 'a.json'));
      return transfer;
    },
    [abx, second],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByText('21 of 32 right p = 0.055')).toBeVisible();
  await expect(row(page, 'Listener 2').first()).toContainText('9 of 160.402');
  await page.getByRole('button', { name: 'Remove the result of Listener 2' }).click();
  await expect(page.getByText('12 of 16 right p = 0.038')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).last().click();
  await expect(page.getByText('21 of 32 right p = 0.055')).toBeVisible();
});
