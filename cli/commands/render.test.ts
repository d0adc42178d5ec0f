import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { readProject } from '../../document/project/project-file.ts';
import { render } from '../../document/render.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);

const project = resolve('document/project/fixtures/version-1/edits.phasebrush');
const inFolder = (name: string) => join(phasebrush.folder, name);

test('a project renders to the samples of its document, on several threads too', async () => {
  const run = phasebrush.run(['render', project, '-o', 'out.wav', '--threads', '2', '--json']);
  expect(run.stderr).toBe('');
  const { sound, errorDb } = render(await readProject(byteSourceOf(readFileSync(project))));
  expect(readWav(readFileSync(inFolder('out.wav'))).sound).toEqual(sound);
  expect(JSON.parse(run.stdout)).toMatchObject({ errorDb, sampleRate: 8000, channels: 2 });
});

test('a damaged project is refused in one line, and nothing is written', () => {
  const bytes = readFileSync(project);
  bytes[20_000] ^= 1;
  writeFileSync(inFolder('bad.phasebrush'), bytes);
  const run = phasebrush.run(['render', 'bad.phasebrush', '-o', 'none.wav']);
  expect(run.status).not.toBe(0);
  expect(run.stderr).toMatch(/^.*bad\.phasebrush.*damaged.*checksum.*\n$/);
  expect(existsSync(inFolder('none.wav'))).toBe(false);
});
