import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import type { Sound } from '../../dsp/sound.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { errorAfreshDb, WINDOW_SHAPES } from '../testing/error-afresh.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);

const excerpt = (name: string) =>
  readWav(readFileSync(`public/samples/${name}.wav`)).sound.channels[0].slice(20000, 40001);
const stereo: Sound = { sampleRate: 44100, channels: [excerpt('guitar'), excerpt('speech')] };

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(phasebrush.folder, 'work-'));
  writeInput(stereo);
});

function writeInput(sound: Sound) {
  writeFileSync(join(folder, 'in.wav'), Buffer.concat([...wavChunks(sound, '32f')]));
}

function resynth(...flags: string[]) {
  const run = phasebrush.run(['resynth', 'in.wav', '-o', 'out.wav', '--json', ...flags], folder);
  expect(run.status, run.stderr).toBe(0);
  const bytes = readFileSync(join(folder, 'out.wav'));
  return { report: JSON.parse(run.stdout), stderr: run.stderr, bytes, sound: readWav(bytes).sound };
}

describe('the reported error is that of the written file', () => {
  test.each(Object.keys(ALGORITHMS).filter((name) => name !== 'original'))('with %s', (name) => {
    const { report, sound, stderr } = resynth('--algorithm', name);
    const afresh = errorAfreshDb(stereo, sound, {
      shape: WINDOW_SHAPES.gauss,
      size: 2048,
      hop: 256,
    });
    expect(Math.abs(report.errorDb - afresh)).toBeLessThan(0.1);
    expect(report).toMatchObject({ sampleRate: 44100, channels: 2, samples: 20001 });
    expect(stderr).toBe('');
  });

  test('with another window, size and hop', () => {
    const { report, sound } = resynth('--window', 'hann', '--fft', '1024', '--hop', '200');
    const afresh = errorAfreshDb(stereo, sound, {
      shape: WINDOW_SHAPES.hann,
      size: 1024,
      hop: 200,
    });
    expect(Math.abs(report.errorDb - afresh)).toBeLessThan(0.1);
  });
});

test('the original phase gives every sample back', () => {
  const { sound } = resynth('--algorithm', 'original');
  for (const [channel, samples] of stereo.channels.entries()) {
    const misses = samples.map((sample, i) => Math.abs(sample - sound.channels[channel][i]));
    expect(Math.max(...misses)).toBeLessThan(1e-6);
  }
});

test('the same seed writes the same file, and another seed another', () => {
  const withSeed = (seed: string) => resynth('--algorithm', 'random', '--seed', seed).bytes;
  const first = withSeed('7');
  expect(first.equals(withSeed('7'))).toBe(true);
  expect(first.equals(withSeed('8'))).toBe(false);
});

test.each([
  [512, 128],
  [1024, 256],
  [8192, 256],
  [16384, 512],
])('an FFT size of %i given alone takes a hop of %i', (fftSize, hop) => {
  expect(resynth('--fft', String(fftSize)).report.settings).toMatchObject({ fftSize, hop });
});

test('a file of unknown length opens if it is small, and is refused if it is past the limit', () => {
  const path = join(folder, 'in.wav');
  const bytes = readFileSync(path);
  bytes.writeUint32LE(0xffffffff, bytes.indexOf('data') + 4);
  writeFileSync(path, bytes);
  expect(resynth().report.samples).toBe(20001);

  truncateSync(path, 2 ** 34);
  const { status, stderr } = phasebrush.run(['resynth', 'in.wav', '-o', 'long.wav'], folder);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^phasebrush: .+too long.+44\.1 kHz stereo is 6 h 32 min 55 s.+\n$/);
});

test('GLA does better with more iterations, and with a start from PGHI', () => {
  const gla = (...flags: string[]) => resynth('--algorithm', 'gla', ...flags).report.errorDb;
  const brief = gla('--iterations', '2');
  expect(gla('--iterations', '16')).toBeLessThan(brief - 1);
  expect(gla('--iterations', '2', '--start-phase', 'pghi')).toBeLessThan(brief - 5);
});

test('a flag that the algorithm does not take gets a warning', () => {
  expect(resynth('--iterations', '8').stderr).toContain('--iterations has no effect on pghi');
});

test('silence stays silent and has no error figure', () => {
  writeInput({ sampleRate: 8000, channels: [new Float32Array(3000)] });
  const { report, sound } = resynth();
  expect(report.errorDb).toBeNull();
  expect(sound.channels[0].every((sample) => sample === 0)).toBe(true);
});

test('overshoot is kept in floating point, and clipped with a warning in 16 bits', () => {
  writeInput({ sampleRate: 8000, channels: [Float32Array.of(0, 2.5, 0, -2.5)] });
  expect(resynth('--algorithm', 'original').sound.channels[0][1]).toBeCloseTo(2.5, 5);
  const { report, sound, stderr } = resynth('--algorithm', 'original', '--bits', '16');
  expect([...sound.channels[0]]).toEqual([0, 32767 / 32768, 0, -1]);
  expect(report.clippedSamples).toBe(2);
  expect(stderr).toContain('clipped');
});

test.each([
  ['in.wav -o out.wav --hop 2048', /hop/i],
  ['in.wav -o out.wav --hop 0', /hop/i],
  ['in.wav -o out.wav --fft 20', /FFT/],
  ['in.wav -o out.wav --fft 2048k', /whole number/],
  ['in.wav -o out.wav --seed 1.5', /whole number/],
  ['in.wav -o out.wav --algorithm magic', /pghi/],
  ['in.wav -o out.wav --algorithm rtpghi --lookahead 9', /look-?ahead/i],
  ['in.wav -o out.wav --threads 0', /1 or more/],
  ['folder.wav -o out.wav', /is a folder/],
  ['in.wav -o out.wav --bits 8', /32f/],
  ['in.wav -o out.wav --windw hann', /--window/],
  ['in.wav more.wav -o out.wav', /too many/],
  ['in.wav', /--output/],
  ['in.wav -o out.m4a', /\.wav/],
  ['in.wav -o nowhere/out.wav', /no such file or folder/],
  ['in.wav -o folder.wav', /is a folder/],
  ['missing.wav -o out.wav', /missing\.wav.*no such file/],
  ['page.wav -o out.wav', /page\.wav.*not audio/],
  ['take.phasebrush -o out.wav', /a project.*phasebrush render/],
  ['in.wav -o out.wav --resample 44.1', /hertz, such as 44100/],
])('resynth %s is refused in one line, and writes nothing', (args, cause) => {
  writeFileSync(join(folder, 'page.wav'), '<!doctype html><title>Not found</title>');
  copyFileSync(
    'document/project/fixtures/version-2/lab.phasebrush',
    join(folder, 'take.phasebrush'),
  );
  mkdirSync(join(folder, 'folder.wav'));
  const before = readdirSync(folder);
  const { status, stdout, stderr } = phasebrush.run(['resynth', ...args.split(' ')], folder);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^phasebrush: .+\n$/);
  expect(stderr).toMatch(cause);
  expect(readdirSync(folder)).toEqual(before);
});

test('the Gabor flags choose the transform, and a resolution out of range gets the range', () => {
  const missDb = (...flags: string[]) => {
    const { sound } = resynth('--gabor', '131', '--algorithm', 'original', ...flags);
    return differenceDb(
      sound.channels[0].subarray(999, -999),
      stereo.channels[0].subarray(999, -999),
    );
  };
  expect(missDb('--lattice', 'hex')).toBeLessThan(-80);
  expect(missDb('--dual', 'self')).toBeCloseTo(-31, -0.5);
  const { status, stderr } = phasebrush.run(
    ['resynth', 'in.wav', '-o', 'no.wav', '--gabor', '2'],
    folder,
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^phasebrush: .*from 10.8 to 1378.1 Hz.*\n$/);
});
