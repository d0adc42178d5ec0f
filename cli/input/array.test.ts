import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { librosaMagnitudes, npyOfRows } from '../../formats/testing/arrays.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const path = (name: string) => join(phasebrush.folder, name);
const resynth = (line: string) => phasebrush.run(['resynth', ...line.split(' ')]);

const rows = librosaMagnitudes(tones(0.5, 440).channels[0], 1024, 256);
writeFileSync(path('power.dat'), npyOfRows(rows.map((row) => row.map((value) => value ** 2))));

test('an array is known by its content, and the assumed window and hop are named', () => {
  const run = resynth('power.dat -o out.wav --rate 44100 --scale power --json');
  expect(run.stderr).toMatch(/Assuming --window hann --hop 256/);
  expect(JSON.parse(run.stdout)).toMatchObject({ sampleRate: 44100, samples: 86 * 256 });
  const { channels } = readWav(readFileSync(path('out.wav'))).sound;
  expect(levelDb(channels[0], 440)).toBeCloseTo(-12, 0);
});

test('an output that ends in .npy gets the magnitudes', () => {
  const run = resynth('power.dat -o out.npy --rate 44100 --scale power --window hann --hop 256');
  expect(run.stderr).toBe('');
  expect(readFileSync(path('out.npy')).readFloatLE(128 + 4 * (40 * 513 + 10))).toBeCloseTo(
    rows[10][40],
    3,
  );
});

test.each([
  ['--hop 256', /--rate/],
  ['--rate 44100 --fft 2048', /513 rows mean an FFT size of 1024/],
  ['--rate 44100 --algorithm original', /no original phase/],
])('%s is refused in one line', (flags, message) => {
  rmSync(path('out.wav'), { force: true });
  const run = resynth(`power.dat -o out.wav ${flags}`);
  expect(run.stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
  expect([run.status, existsSync(path('out.wav'))]).toEqual([1, false]);
});
