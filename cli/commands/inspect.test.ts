import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const [CLEAN, DAMAGED] = ['speech', 'damaged-speech'].map((name) =>
  resolve(`public/samples/${name}.wav`),
);
const samplesOf = (path: string) =>
  readWav(readFileSync(resolve(phasebrush.folder, path))).sound.channels[0];

test('inspect says that nothing is found in a clean recording', () => {
  expect(phasebrush.run(['inspect', CLEAN])).toMatchObject({
    status: 0,
    stdout: 'Nothing found.\n',
  });
});

test('inspect lists all four kinds in the damaged sample, in order of time', () => {
  const { findings, ...rest } = JSON.parse(phasebrush.run(['inspect', DAMAGED, '--json']).stdout);
  expect(rest).toEqual({
    errorDb: null,
    sampleRate: 16000,
    channels: 1,
    samples: samplesOf(DAMAGED).length,
  });
  expect(new Set(findings.map(({ kind }) => kind))).toEqual(
    new Set(['click', 'clipping', 'dropout', 'hum']),
  );
  expect(findings.find(({ kind }) => kind === 'hum').frequencyHz).toBeCloseTo(49.96, 1);
  const starts = findings.map(({ startSeconds }) => startSeconds);
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
});

test('the flags that inspect suggests mend what it has found', () => {
  const flags = phasebrush.run(['inspect', DAMAGED]).stdout.match(/--[a-z-]+/g);
  expect(phasebrush.run(['repair', DAMAGED, '-o', 'mended.wav', ...flags]).status).toBe(0);
  const [before, after] = [DAMAGED, 'mended.wav'].map(
    (path) => -differenceDb(samplesOf(path), samplesOf(CLEAN)),
  );
  expect(after).toBeGreaterThan(before + 6);
  expect(phasebrush.run(['inspect', 'mended.wav']).stdout).toBe('Nothing found.\n');
});

test.each([
  ['silence', new Float32Array(8000)],
  ['one sample', Float32Array.of(0.5)],
  [
    'a sound that is clipped throughout',
    new Float32Array(8000).map((_, n) => (n % 40 < 20 ? 1 : -1)),
  ],
])('%s goes through inspect and every repair', (_, samples) => {
  const chunks = wavChunks({ sampleRate: 16000, channels: [samples] }, '32f');
  writeFileSync(join(phasebrush.folder, 'odd.wav'), Buffer.concat([...chunks]));
  const { status, stdout } = phasebrush.run(['inspect', 'odd.wav']);
  expect([status, /NaN/.test(stdout)]).toEqual([0, false]);
  const flags = '--declip --declick --heal-dropouts --dehum --denoise --denoise-voice'.split(' ');
  expect(phasebrush.run(['repair', 'odd.wav', '-o', 'out.wav', ...flags]).status).toBe(0);
  expect(samplesOf('out.wav').filter(Number.isFinite)).toHaveLength(samples.length);
});
