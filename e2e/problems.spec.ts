import { differenceDb } from '../dsp/testing/measure.ts';
import { tones } from '../dsp/testing/signals.ts';
import { countDiffering, recording } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

const peakOf = (samples: Float32Array) =>
  samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

test('clicks are stepped through, heard and mended by keyboard', async ({ editor, page }) => {
  await tapSpeakers(page);
  await page.reload();
  const clean = tones(3, 443);
  const samples = clean.channels[0].slice();
  for (const at of [30000, 70000, 110000]) samples.set([0.9, 0.95, 0.9, 0.95], at);
  await editor.open({ ...clean, channels: [samples] }, 'record', 'repair');
  await page.keyboard.press('Shift+F');
  const rows = page.getByRole('listbox', { name: 'Findings' }).getByRole('option');
  await expect(rows).toHaveCount(3);

  await page.keyboard.press('Shift+J');
  await page.keyboard.press('Shift+J');
  await expect(rows.nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Shift+H');
  const after = peakOf((await listen(page, 1.5, 'all')).channels[0]);
  await page.keyboard.press('Shift+B');
  const before = peakOf((await listen(page, 2)).channels[0]);
  expect(after).toBeGreaterThan(0.1);
  expect(before).toBeGreaterThan(2 * after);

  await page.keyboard.press('Shift+E');
  await expect(rows).toHaveText([/dBFS/, /Repaired/, /dBFS/]);
  await editor.settled();
  const [result] = (await editor.exportSound()).channels;
  expect(result[70001]).toBeCloseTo(clean.channels[0][70001], 3);
  expect(countDiffering(result, samples)).toBeLessThan(10);
  await editor.button('Undo').click();
  await expect(rows.nth(1)).not.toHaveText(/Repaired/);
});

test('Repair all mends the damaged sample in one step, and then nothing is found', async ({
  editor,
  page,
}) => {
  const [damaged, clean] = ['damaged-speech', 'speech'].map((name) =>
    recording(`public/samples/${name}.wav`),
  );
  await editor.open(damaged, 'transfer', 'repair');
  await editor.button('Find problems').click();
  await expect(
    page.getByRole('list', { name: 'Kinds of problem' }).getByRole('listitem'),
  ).toHaveText([/\d+ clicks/, /3 dropouts/, /clipped span/, /hum/]);
  await editor.button('Repair all').click();
  await editor.settled();
  const [before, after] = [damaged, await editor.exportSound()].map(
    ({ channels }) => -differenceDb(channels[0], clean.channels[0]),
  );
  expect(after).toBeGreaterThan(before + 6);
  await editor.button('Find problems').click();
  await expect(page.getByText('Nothing found.')).toBeVisible();
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();
});

test('a search that is stopped lists nothing, and the next one finds all', async ({
  editor,
  page,
}) => {
  await editor.open(recording('public/samples/damaged-speech.wav'), 'transfer', 'repair');
  // The workers get no search until it is let through, so it cannot end before Stop is pressed.
  const gate = await page.evaluateHandle(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = new Proxy(post, {
      apply: (_, worker, args) => args[0].name === 'problems' || Reflect.apply(post, worker, args),
    });
    return { open: () => void (Worker.prototype.postMessage = post) };
  });
  const findings = page.getByRole('listbox', { name: 'Findings' });
  await editor.button('Find problems').click();
  await editor.button('Stop finding problems').click();
  await expect(page.getByRole('progressbar', { name: 'Searching' })).toBeHidden();
  await expect(findings.or(page.getByRole('alert'))).toBeHidden();

  await gate.evaluate(({ open }) => open());
  await editor.button('Find problems').click();
  await expect(findings).toBeVisible();
  await expect(editor.button('Repair 3 dropouts')).toBeEnabled();
});
