import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { noise } from '../../dsp/testing/signals.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const score = (line: string) => phasebrush.run(['score', ...line.split(' ')]);

function write(name: string, samples: Float32Array): void {
  const path = join(phasebrush.folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    Buffer.concat([...wavChunks({ sampleRate: 16000, channels: [samples] }, '32f')]),
  );
}

const [a, b] = [1, 2].map((seed) => noise(16000, seed).channels[0]);
const scaled = (samples: Float32Array, gain: number) => samples.map((sample) => gain * sample);
write('clean/a.wav', a);
write('clean/b.wav', b);
write('clean/c.wav', b);
// A gain of 0.9 leaves an error of a tenth, which is 20 dB, and one of 0.99 leaves 40 dB.
write('out/a_generated.wav', scaled(a, 0.9));
write('out/b_generated.wav', scaled(b, 0.99));
write('out/stray.wav', a);
write('late.wav', Float32Array.from([...new Float32Array(300), ...scaled(a, 0.9)]));

test('a late and quieter copy is aligned, and scored by its gain', () => {
  const report = JSON.parse(score('clean/a.wav late.wav --json').stdout);
  expect(report).toMatchObject({ errorDb: expect.closeTo(-20, 2), samples: 16000, failures: [] });
  expect(report.files).toMatchObject([
    {
      file: 'late.wav',
      delaySamples: 300,
      snrDb: expect.closeTo(20, 2),
      estoi: expect.closeTo(1, 3),
    },
  ]);
  const [unaligned] = JSON.parse(score('clean/a.wav late.wav --json --no-align').stdout).files;
  expect(unaligned.snrDb).toBeLessThan(0);
});

test('a file that cannot be read stops no other', () => {
  const run = score('clean/a.wav gone.wav late.wav --csv');
  const [head, row, ...rest] = run.stdout.trim().split(/\r?\n/);
  expect([run.status, rest]).toEqual([2, []]);
  expect(run.stderr).toMatch(/gone.wav/);
  expect(Number(row.split(',')[head.split(',').indexOf('snrDb')])).toBeCloseTo(20, 2);
});

test('folders are paired by name, with a mean, and what has no partner is named', () => {
  const run = score('clean out');
  expect(run.stdout).toMatch(/-20\.00 .* out.a_generated.wav\n.*-40\.00 .* out.b_generated.wav\n/);
  expect(run.stdout).toMatch(/-30\.00 .* Mean of 2 in out\n$/);
  expect(run.stderr).toMatch(/out has no file for clean.c.wav/);
  expect(run.stderr).toMatch(/stray.wav matches no reference/);
  expect(run.status).toBe(2);
  const { files, means } = JSON.parse(score('clean out --json').stdout);
  expect(files[1].reference).toBe(join('clean', 'b.wav'));
  expect(means).toMatchObject([{ folder: 'out', files: 2, snrDb: expect.closeTo(30, 2) }]);
});

test('a folder of references needs folders to score', () => {
  const run = score('clean late.wav');
  expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/late.wav is no folder/)]);
});
