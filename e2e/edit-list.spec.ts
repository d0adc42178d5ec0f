import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('an edit is switched off, adjusted, given a channel and deleted in the list', async ({
  editor,
  page,
}) => {
  const [samples] = withTones(silence(1), { hertz: 2500, levelDb: -12 }).channels;
  await editor.open({ sampleRate: 44100, channels: [samples, samples] });
  const levelDb = async () => toneLevelDb(await editor.exportSound(), 2500, 0.3, 0.7);
  const y = await editor.heightOf(2500);
  await editor.drag([
    { x: 0.1, y },
    { x: 0.9, y },
  ]);
  const list = page.getByRole('list', { name: 'Edits' });
  const entry = list.getByRole('radio', { name: /Erase.* s, .*Hz/ });

  await list.getByRole('checkbox').uncheck();
  expect(await levelDb()).toBeCloseTo(-12, 0);
  await list.getByRole('checkbox').check();

  await entry.click();
  await expect(editor.pane().getByTestId('edit-highlight')).toBeVisible();
  const strength = page.getByRole('group', { name: 'Chosen edit' }).getByRole('slider');
  await strength.hover({ position: { x: 10, y: 14 } });
  await page.mouse.down();
  await strength.hover();
  await page.mouse.up();
  expect(await levelDb()).toBeCloseTo(-18, 0);
  await editor.button('Undo').click();
  await expect(strength).toHaveValue('1');

  await page.getByLabel('Applies to').selectOption('Right');
  expect(await levelDb()).toBeCloseTo(-12, 0);

  await entry.press('Delete');
  await expect(list).toBeHidden();
});

test('edits are named, soloed and reordered by key and by drag', async ({ editor, page }) => {
  await editor.open(withTones(silence(0.5), { hertz: 1000, levelDb: -12 }), 'tone', 'repair');
  const levelDb = async () => toneLevelDb(await editor.exportSound(), 1000);
  await page.keyboard.press('Shift+G');
  await page.keyboard.press('Shift+N');
  const list = page.getByRole('list', { name: 'Edits' });
  const rows = list.getByRole('listitem');

  await list.getByRole('radio', { name: /Amplify/ }).click();
  await page.keyboard.press('F2');
  await page.keyboard.type('<b>Softer</b>\n');
  await expect(rows).toHaveText([/^Normalise peak/, /^<b>Softer<\/b>/]);
  expect(await levelDb()).toBeCloseTo(-1, 1);

  const softer = list.getByRole('radio', { name: /Softer/ });
  await softer.press('Alt+ArrowUp');
  await expect(rows).toHaveText([/Softer/, /Normalise/]);
  await expect(softer).toBeFocused();
  expect(await levelDb()).toBeCloseTo(-7, 1);

  await editor.button('Solo edit 2').click();
  await expect(page.getByText('Solo is on')).toBeVisible();
  expect(await levelDb()).toBeCloseTo(-18, 1);
  await softer.press('s');
  await expect(page.getByText('Solo is on')).toBeHidden();

  await rows.first().getByTitle('Drag to reorder').dragTo(rows.last());
  await expect(rows).toHaveText([/Normalise/, /Softer/]);
  await editor.button('Undo').click();
  await expect(rows).toHaveText([/Softer/, /Normalise/]);
});

test('a long list holds few rows, and scrolling and the arrow keys reach every edit', async ({
  editor,
  page,
}) => {
  await editor.open(silence(0.1), 'many', 'repair');
  for (let count = 0; count < 90; count++) await page.keyboard.press('Shift+G');
  const list = page.getByRole('list', { name: 'Edits' });
  const row = (number: number) =>
    list
      .getByRole('listitem')
      .filter({ has: page.getByLabel(`Apply edit ${number}`, { exact: true }) });
  await expect(row(90)).toBeInViewport();
  expect(await list.getByRole('listitem').count()).toBeLessThan(50);

  await list.evaluate((own) => (own.scrollTop = (own.scrollHeight * 70) / 90));
  await expect(row(19)).toBeInViewport();
  await row(19).getByRole('radio').click();
  await list.evaluate((own) => (own.scrollTop = 0));
  await expect(row(17)).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await expect(row(18).getByRole('radio')).toBeChecked();
  await expect(row(18)).toBeInViewport();

  await row(18).getByRole('checkbox').uncheck();
  await row(18).getByTitle('Drag to reorder').dragTo(row(19));
  await expect(row(19).getByRole('checkbox')).not.toBeChecked();
  await editor.drag([{ x: 0.5, y: 0.5 }]);
  await expect(row(91)).toBeInViewport();
});
