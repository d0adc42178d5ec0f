import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { errorAfreshDb, WINDOW_SHAPES } from '../testing/error-afresh.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);

const [clean, slow, silence, page, six] = [
  'clean',
  'rate-8000',
  'silence',
  'web-page',
  'six-channels',
].map((name) => resolve(`formats/audio/fixtures/${name}.wav`));
const compare = (...args: string[]) => phasebrush.run(['compare', ...args]);
const soundAt = (path: string) => readWav(readFileSync(path)).sound;

test('a figure is the error of what resynth writes, and a mean leaves out silence', () => {
  const run = compare(slow, silence, clean, '--algorithms', 'rtpghi-0', '--json');
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/silence\.wav: It is silent/);
  const { files, means } = JSON.parse(run.stdout);
  expect(means).toHaveLength(12);
  expect(means[1]).toMatchObject({ lookahead: 0, window: 'hann', hop: 512, fileCount: 2 });
  expect(means[1].errorDb).toBe((files[0].cells[1].errorDb + files[2].cells[1].errorDb) / 2);

  const flags = '--algorithm rtpghi --lookahead 0 --window hann --hop 512'.split(' ');
  phasebrush.run(['resynth', slow, '-o', 'out.wav', ...flags]);
  const analysis = { shape: WINDOW_SHAPES.hann, size: 2048, hop: 512 };
  const rebuilt = soundAt(join(phasebrush.folder, 'out.wav'));
  expect(files[0].cells[1].errorDb).toBeCloseTo(errorAfreshDb(soundAt(slow), rebuilt, analysis), 1);
});

test('any number of threads gives the same figures', () => {
  const [one, three] = ['1', '3'].map((count) => compare(slow, '--csv', '--threads', count).stdout);
  expect(one.trim().split('\n')).toHaveLength(1 + 2 * 72);
  expect(three).toBe(one);
});

test('a bad file is reported, and the rest go on', () => {
  const run = compare(page, slow, 'missing.wav', '--algorithms', 'spsi');
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/^.*web-page\.wav.*not audio.*\n.*missing\.wav.*no such file.*\n$/);
  expect(run.stdout).toMatch(/over 1 file[^]*Hop 128 .*\nSPSI( +-\d+\.\d\d){4}\n/);
});

test('one channel is measured, unless the whole is asked for', () => {
  const channels = (...flags: string[]) =>
    JSON.parse(compare(six, '--algorithms', 'zero', '--json', ...flags).stdout).channels;
  expect([channels(), channels('--whole')]).toEqual([1, 6]);
});

test.each([
  ['no file can be read', [page]],
  ['a row is unknown', [slow, '--algorithms', 'magic']],
  ['two formats are asked for', [slow, '--csv', '--json']],
])('the command refuses in one line when %s', (_, args) => {
  const run = compare(...args);
  expect([run.status, run.stdout]).toEqual([1, '']);
  expect(run.stderr).toMatch(/^phasebrush: .*\n$/);
});

test('a folder stands for the sounds in it', () => {
  for (const name of ['a.wav', 'more/b.wav', 'notes.txt'])
    cpSync(slow, join(phasebrush.folder, 'takes', name));
  const { files } = JSON.parse(compare('takes', '--algorithms', 'spsi', '--json').stdout);
  expect(files.map(({ name }) => name)).toEqual([join('takes/a.wav'), join('takes/more/b.wav')]);
});
