import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('the picture follows the resolution slider, and an erase stays where it was', async ({
  editor,
  page,
}) => {
  await editor.open(
    withTones(silence(1), { hertz: 440, levelDb: -12 }, { hertz: 5000, levelDb: -12 }),
  );
  const y = await editor.heightOf(5000);
  await editor.drag([
    { x: 0.01, y },
    { x: 0.99, y },
  ]);

  await page.getByText('Transform', { exact: true }).click();
  await page.getByRole('radio', { name: 'Gabor' }).check();
  await page.getByLabel('Lattice', { exact: true }).selectOption('hex');
  await expect(page.getByRole('option', { name: /Hybrid.*rectangular/ })).toBeDisabled();

  const slider = page.getByRole('slider', { name: 'Resolution' });
  const beside = { x: 0.5, y: await editor.heightOf(700) };
  const levelBesideTone = async () => {
    await editor.hover(beside);
    const text = await page.getByRole('group', { name: 'Cursor' }).getByText(/dB/).innerText();
    return parseFloat(text.replace('−', '-'));
  };
  expect(await levelBesideTone()).toBeLessThan(-50);
  await slider.fill('7.5');
  await expect(slider).toHaveAttribute('aria-valuetext', /^4\.\d+ ms × 24\d\.\d Hz$/);
  await expect.poll(levelBesideTone).toBeGreaterThan(-45);

  const sound = await editor.exportSound();
  expect(toneLevelDb(sound, 5000, 0.2, 0.8)).toBeLessThan(-50);
  expect(toneLevelDb(sound, 440, 0.2, 0.8)).toBeCloseTo(-12, 0);
});

test('the lesson trades time for frequency, shows what q and the dual do, and opens in Edit', async ({
  editor,
  page,
}) => {
  await page.goto('./#learn/resolution');
  await page.getByRole('slider', { name: 'Resolution' }).fill('200');
  // σ_t = 1/(b_crit·√(8π)) is 1.0 ms, and σ_f = 1/(4π·σ_t) is 80 Hz, each within 2%.
  await expect(
    page.getByText(/^(0\.9[89]\d?|1(\.0[12])?) ms × (7[89]|8[01])\.\d Hz$/),
  ).toBeVisible();

  const roundTrip = page.getByLabel('Round-trip error');
  await expect(roundTrip).toHaveText(/^−3[0-2]\./);
  await page.getByRole('slider', { name: 'Oversampling q' }).fill('2');
  await expect(roundTrip).toHaveText(/^−1[0-2]\./);
  await page.getByLabel('Dual window').check();
  await expect(roundTrip).toHaveText(/^−([5-9]\d|1\d\d)\./);

  await editor.button('Open in Lab').click();
  await expect(page.getByText(/Gabor · window \d+ · q = 2/)).toBeVisible();
});

test('on the hexagonal lattice an export with Best is refused, with the reason', async ({
  editor,
  page,
}) => {
  await editor.open(withTones(silence(0.5), { hertz: 440, levelDb: -12 }));
  await page.getByText('Transform', { exact: true }).click();
  await page.getByRole('radio', { name: 'Gabor' }).check();
  await page.getByLabel('Lattice', { exact: true }).selectOption('hex');
  await editor.button('Export').click();
  await page.getByRole('menuitem', { name: /Best, as float/ }).click();
  await expect(page.getByRole('alert')).toContainText('Best needs the same bins in every frame');
});
