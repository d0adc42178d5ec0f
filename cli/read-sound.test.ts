import { spawnSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { departuresFrom, EXPECTATIONS, fixturePath } from '../formats/testing/format-fixtures.ts';
import { readSoundFile } from './read-sound.ts';

const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;
const opening = EXPECTATIONS.filter(({ result }) => !result.startsWith('refused'));
const foreign = opening.filter(({ result }) => result.includes('ffmpeg'));

afterEach(() => vi.unstubAllEnvs());

test.each(opening.filter((row) => hasFfmpeg || !foreign.includes(row)))(
  '$file gives $result',
  async (row) => {
    expect(departuresFrom(row, await readSoundFile(fixturePath(row.file)))).toEqual([]);
  },
);

test.each(foreign)('$file asks for ffmpeg where there is none', async ({ file }) => {
  vi.stubEnv('PATH', fixturePath('variants'));
  await expect(readSoundFile(fixturePath(file))).rejects.toThrow(/needs ffmpeg.*WAV or FLAC/);
});

test.each([
  ['no-samples.wav', /holds no samples/],
  ['empty.wav', /is empty/],
  ['web-page.wav', /not audio.*WAV, AIFF, FLAC, MP3/],
])('%s is refused with its cause', async (file, cause) => {
  await expect(readSoundFile(fixturePath(file))).rejects.toThrow(cause);
});
