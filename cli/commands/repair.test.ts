import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { uniform } from '../../dsp/random.ts';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { isFloat, type SampleDepth, type Samples } from '../../formats/audio/depth.ts';
import { flacChunks } from '../../formats/audio/flac-writer/stream.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(phasebrush.folder, 'work-'));
});

const run = (line: string) => phasebrush.run(line.split(' '), folder);
const bytesIn = (name: string) => readFileSync(join(folder, name));
const channelsIn = (name: string) => readWav(bytesIn(name)).sound.channels;

function write(name: string, channels: Samples[], depth: SampleDepth = '32f') {
  const chunks = name.endsWith('.flac') ? flacChunks : wavChunks;
  writeFileSync(
    join(folder, name),
    Buffer.concat([...chunks({ sampleRate: RATE, channels }, depth)]),
  );
}

function repair(flags: string) {
  const { status, stdout, stderr } = run(`repair in.wav -o out.wav --json ${flags}`.trim());
  expect(status, stderr).toBe(0);
  return { report: JSON.parse(stdout), stderr, samples: channelsIn('out.wav')[0] };
}

/** Two channels of noise that use every bit of a 64-bit float. */
function fineNoise(length: number) {
  return [0, 1].map((seed) =>
    Float64Array.from({ length }, (_, i) => (uniform(seed, i) - 0.5) / 0.7 + uniform(9, i) / 3e9),
  );
}

describe('samples that no edit changed keep every bit', () => {
  const depths: SampleDepth[] = ['8', '16', '24', '32', '32f', '64f'];
  const files = depths.flatMap((depth) =>
    (isFloat(depth) ? ['wav'] : ['wav', 'flac']).map((ending) => ({
      name: `${depth}.${ending}`,
      depth,
    })),
  );

  test('without an edit, at every depth of WAV and FLAC', () => {
    const names = files.map(({ name }) => name);
    for (const { name, depth } of files) write(name, fineNoise(9001), depth);
    const { status, stdout } = run(`repair ${names.join(' ')} -o out --json`);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ errorDb: null, sampleRate: RATE, samples: 9001 });
    expect(names.filter((name) => !bytesIn(`out/${name}`).equals(bytesIn(name)))).toEqual([]);
  });

  test.each([
    ['32', 8],
    ['64f', 16],
  ] as const)('at depth %s, after edits have moved them', (depth, frameBytes) => {
    write('in.wav', fineNoise(RATE), depth);
    repair('--erase 0.15:0.2 --trim 0.1:1 --delete 0.3:0.5');
    const lastFrames = (name: string) => bytesIn(name).subarray(-0.4 * RATE * frameBytes);
    expect(lastFrames('out.wav').equals(lastFrames('in.wav'))).toBe(true);
  });

  test('but floats in FLAC cannot, which gets a warning', () => {
    write('in.wav', fineNoise(100));
    expect(run('repair in.wav -o out.flac').stderr).toMatch(/rounded to 24 bits/);
  });
});

test('a gain of −6 dB is the product, and rebuilds no phase', () => {
  const [source] = noise(RATE).channels;
  write('in.wav', [source]);
  const { samples, report, stderr } = repair('--gain=-6');
  expect(
    differenceDb(
      samples,
      source.map((sample) => sample * 10 ** (-6 / 20)),
    ),
  ).toBeLessThan(-100);
  expect({ errorDb: report.errorDb, stderr }).toEqual({ errorDb: null, stderr: '' });
});

test('a gain on a band lowers one of two tones, and keeps the phase of both', () => {
  write('in.wav', tones(1, 440, 3000).channels);
  const [low, high] = [440, 3000].map((hertz) => tones(1, hertz).channels[0]);
  const exact = low.map((sample, i) => sample + high[i] * 10 ** (-12 / 20));
  const { samples } = repair('--gain=-12:0.2:0.8:2000:4000');
  const span = [0.2 * RATE, 0.8 * RATE];
  expect(differenceDb(samples.subarray(...span), exact.subarray(...span))).toBeLessThan(-50);
});

test('all times are the input’s, in any order, and the fades lie at the output’s ends', () => {
  const [source] = noise(3 * RATE).channels;
  write('in.wav', [source]);
  const { samples, stderr } = repair(
    '--fade-out 0.1 --delete 1:1.3 --trim 0.5:2.8 --delete 2:2.2 --delete 1.2:1.5 --delete 0:0.1 ' +
      '--gain=-20:2.4:2.6 --fade-in 0.1',
  );
  const at = (seconds: number) => Math.round(seconds * RATE);
  const excerpt = (all: Float32Array, seconds: number) => all.slice(at(seconds), at(seconds) + 999);
  expect(samples).toHaveLength(at(1.6));
  for (const [output, input] of [
    [0.2, 0.7],
    [0.7, 1.7],
    [1.1, 2.3],
  ]) {
    expect(excerpt(samples, output)).toEqual(excerpt(source, input));
  }
  const lowered = excerpt(source, 2.5).map((sample) => sample / 10);
  expect(differenceDb(excerpt(samples, 1.3), lowered)).toBeLessThan(-100);
  expect([samples[0], samples[samples.length - 1]].map(Math.abs)).toEqual([0, 0]);
  expect(stderr).toMatch(/^phasebrush: warning: --delete 0:0.1 has no effect[^\n]*\n$/);
});

test('normalising goes by what is left after the other edits', () => {
  write('in.wav', [tones(2, 997).channels[0].fill(0.9, 0, 100)]);
  expect(levelDb(repair('--normalize=-3 --gain=-9 --trim 1:2').samples, 997)).toBeCloseTo(-3, 1);
  // ITU-R BS.1770 gives −3.01 LUFS for a full-scale sine of 997 Hz in one channel.
  expect(levelDb(repair('--loudness=-23 --trim 1:2').samples, 997)).toBeCloseTo(-20, 1);
  const held = repair('--loudness=-10 --ceiling=-9 --trim 1:2 --fade-in 0.01 --fade-out 0.01');
  expect(levelDb(held.samples, 997)).toBeCloseTo(-9, 1);
  expect(held.stderr).toMatch(/warning: .*ceiling/);
});

test('resynth warns of rebuilding correlated channels one by one, and only of that', () => {
  const [left, other] = [1, 2].map((seed) => noise(9000, seed).channels[0]);
  write('in.wav', [left, left.map((sample, i) => other[i] / 2 - sample)]);
  write('unrelated.wav', [left, other]);
  expect(run('resynth in.wav -o out.wav').stderr).toMatch(
    /correlated \(-0\.\d\d\).*--link-channels/,
  );
  for (const rest of [
    'in.wav --link-channels',
    'in.wav --rebuild needed --pitch 1',
    'unrelated.wav',
  ]) {
    expect(run(`resynth -o out.wav ${rest}`)).toMatchObject({ status: 0, stderr: '' });
  }
});

describe('several files', () => {
  const [first, second, third] = [1, 2, 3].map((seed) => noise(999, seed).channels);

  test('a bad one does not stop the rest, and those of one name all survive', () => {
    mkdirSync(join(folder, 'more'));
    write('a.wav', first);
    write('more/A.wav', second);
    write('a-2.wav', third);
    writeFileSync(join(folder, 'bad.wav'), 'no sound');
    const { status, stdout, stderr } = run('repair a.wav bad.wav more/A.wav a-2.wav -o out --json');
    expect(status).toBe(2);
    expect(stderr).toMatch(/\[2\/4\] bad\.wav\n.*Cannot read bad\.wav[^]*3 of 4 files/);
    expect(JSON.parse(stdout).failures).toMatchObject([{ input: 'bad.wav' }]);
    expect(['out/a.wav', 'out/A-3.wav', 'out/a-2.wav'].map(channelsIn)).toEqual([
      first,
      second,
      third,
    ]);
  });

  test('no output replaces an input, even through a link', () => {
    write('a.wav', first);
    symlinkSync(folder, join(folder, 'link'), 'junction');
    const { status, stderr } = run('repair a.wav -o link --gain=-6');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^phasebrush: .*replace the input a\.wav.*\n$/);
    expect(channelsIn('a.wav')).toEqual(first);
  });

  test('no folder is left if none can be written', () => {
    expect(run('repair a.wav b.wav -o out').status).toBe(1);
    expect(existsSync(join(folder, 'out'))).toBe(false);
  });
});

test.each([
  ['-o out.wav --delete 0:0.6 --delete 0.5:1', /no sound/],
  ['-o out.wav --trim 0.2:0.4 --delete 0.1:0.5', /no sound/],
  ['-o out.wav --trim 0.5:2', /--trim 0.5:2 goes past the end.*1\.000 s/],
  ['-o out.wav --trim 0.5:0.500001', /no whole sample/],
  ['-o out.wav --trim 0:1 --trim 0:0.5', /one --trim/],
  ['-o out.wav --delete 0:1:100:200', /T0:T1,/],
  ['-o out.wav --gain=-6:0.5', /DB:T0:T1/],
  ['-o out.wav --trim 0:0.5 --fade-in 0.6', /longer than the output.*0\.500 s/],
  ['-o out.wav --normalize=-1 --loudness=-16', /cannot be used with/],
  ['-o out.flac --bits 32f', /--bits 24/],
  ['in.wav -o out.wav', /Give -o a folder/],
  ['in.wav -o out --fft 20', /FFT/],
])('repair in.wav %s is refused in one line, and writes nothing', (rest, cause) => {
  write('in.wav', tones(1, 440).channels);
  const { status, stdout, stderr } = run(`repair in.wav ${rest}`);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^phasebrush: .+\n$/);
  expect(stderr).toMatch(cause);
  expect(readdirSync(folder)).toEqual(['in.wav']);
});

test('the summary says how many edits were made, or that there were none', () => {
  write('in.wav', noise(RATE).channels);
  expect(run('repair in.wav -o out.wav').stdout).toMatch(/^out.wav: written without edits/);
  expect(run('repair in.wav -o out.wav --gain=-3 --fade-in 0.1').stdout).toMatch(/2 edits made/);
});
