import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { librosaMagnitudes, npyOfRows } from '../../formats/testing/arrays.ts';
import { energyDb, levelDb } from '../../dsp/testing/measure.ts';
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

test('a folder is a batch, in which a bad array stops no other', () => {
  mkdirSync(path('arrays'));
  for (const name of ['a.npy', 'b.npy']) writeFileSync(path(`arrays/${name}`), npyOfRows(rows));
  writeFileSync(path('arrays/cut.npy'), npyOfRows(rows).subarray(0, 900));
  writeFileSync(path('arrays/notes.txt'), 'Not an array.');
  const run = resynth('arrays -o sounds --rate 44100 --threads 2 --json');
  expect([run.status, readdirSync(path('sounds'))]).toEqual([2, ['a.wav', 'b.wav']]);
  expect(JSON.parse(run.stdout).failures).toMatchObject([
    { reason: expect.stringMatching(/cut short/) },
  ]);
  expect(run.stderr.match(/Assuming/g)).toHaveLength(1);
  const { channels } = readWav(readFileSync(path('sounds/b.wav'))).sound;
  expect(levelDb(channels[0], 440)).toBeCloseTo(-12, 0);
});

test('a sound goes to mel bands and to a picture, and the printed flags bring it back', () => {
  resynth('power.dat -o tone.wav --rate 44100 --scale power');
  for (const line of [
    'mel.npy --mel htk --mel-bands 100 --scale ln --fft 1200 --hop 300',
    'a.png --win-length 901',
  ]) {
    const [, name, flags] = /(\S+): .* for (.*)/.exec(resynth(`tone.wav -o ${line}`).stdout) ?? [];
    expect(resynth(`${name} -o back.wav ${flags}`).stderr).toBe('');
    const [samples] = readWav(readFileSync(path('back.wav'))).sound.channels;
    expect(energyDb(samples)).toBeCloseTo(
      energyDb(tones(0.5, 440).channels[0].subarray(0, samples.length)),
      0,
    );
  }
});

test('a table with a heading for each frame sounds as the same values in a .npy file do', () => {
  const headings = rows[0].map((_, frame) => `frame_${frame}`);
  writeFileSync(path('table.csv'), [headings, ...rows].join('\n'));
  writeFileSync(path('table.npy'), npyOfRows(rows.map((row) => row.map(Math.fround))));
  expect(resynth('table.csv -o a.wav --rate 44100 --from librosa').stderr).toMatch(/line 2/);
  resynth('table.npy -o b.wav --rate 44100 --from librosa');
  expect(readFileSync(path('a.wav')).equals(readFileSync(path('b.wav')))).toBe(true);
});
