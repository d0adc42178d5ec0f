import { readFile } from 'node:fs/promises';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { byteSourceOf } from '../formats/byte-source.ts';
import { readProject } from '../document/project/project-file.ts';
import { render } from '../document/render.ts';
import type { Sound } from '../dsp/sound.ts';
import { savedProject } from './fixtures/projects.ts';
import { silence } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

const FIXTURE = 'document/project/fixtures/version-1/edits.phasebrush';
const samplesOf = ({ channels }: Sound) => channels.map((samples) => samples.join()).join(';');

test('a saved project gives the samples of the export, reopened or rendered outside', async ({
  editor,
  page,
}) => {
  await editor.chooseFile('old.phasebrush', await readFile(FIXTURE));
  await expect(page).toHaveTitle(/^old ·/);
  await page.getByLabel('Algorithm').selectOption('spsi');
  await editor.drag([
    { x: 0.2, y: 0.7 },
    { x: 0.6, y: 0.5 },
  ]);
  const before = samplesOf(await editor.exportSound());
  const { name, bytes } = await savedProject(editor);
  expect(name).toBe('old.phasebrush');
  expect(samplesOf(render(await readProject(byteSourceOf(bytes))).sound) === before).toBe(true);

  await editor.open(silence(0.1));
  await page.getByLabel('Algorithm').selectOption('zero');
  await editor.chooseFile('misnamed.wav', bytes);
  await expect(page).toHaveTitle(/^misnamed/);
  expect(samplesOf(await editor.exportSound()) === before).toBe(true);

  await editor.chooseFile('cut.phasebrush', bytes.subarray(0, -100));
  await expect(page.getByRole('alert').filter({ hasText: 'cut.phasebrush' })).toContainText(
    /damaged.*cut short/,
  );
  await expect(page).toHaveTitle(/^misnamed/);
});

test('a selection nested 5000 deep opens, is drawn, saves and outlives a reload', async ({
  editor,
  page,
}) => {
  const entries = unzipSync(await readFile(FIXTURE));
  const manifest = JSON.parse(strFromU8(entries['project.json']));
  const gain = manifest.edits.find(({ kind }: { kind: string }) => kind === 'gain');
  const outline = JSON.stringify(gain.region.outline);
  const shift = '{"form":"shifted","by":{"seconds":0,"hertz":0},"of":';
  const text = JSON.stringify({ ...manifest, edits: [gain] });
  const nested = text.replace(outline, shift.repeat(5000) + outline + '}'.repeat(5000));
  const file = zipSync({ take: { ...entries, 'project.json': strToU8(nested) } });
  await editor.chooseFile('deep.phasebrush', Buffer.from(file));
  await expect(page).toHaveTitle(/^deep/);
  const before = samplesOf(await editor.exportSound());
  await page.getByRole('img', { name: 'Autosaved', exact: true }).waitFor();
  await page.reload();
  await expect(page).toHaveTitle(/^deep/);
  await editor.settled();
  const saved = await readProject(byteSourceOf((await savedProject(editor)).bytes));
  expect(saved.edits).toMatchObject([{ kind: 'gain' }]);
  expect(samplesOf(render(saved).sound) === before).toBe(true);
});
