import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { planBlocks } from '../../document/rebuild/plan.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const pathOf = (name: string) => join(phasebrush.folder, name);

const LENGTH = 140_000;
const guitar = readWav(readFileSync('public/samples/guitar.wav')).sound.channels[0];

function writeInput(name: string, channelCount: number, length: number) {
  const channels = Array.from({ length: channelCount }, (_, channel) =>
    Float32Array.from({ length }, (_, i) => guitar[(i + 30_000 * channel) % guitar.length]),
  );
  const pieces = wavChunks({ sampleRate: 44100, channels }, '24');
  writeFileSync(pathOf(name), Buffer.concat([...pieces]));
}
writeInput('three.wav', 3, LENGTH);

/** The densest grid, on which a few seconds make several blocks. */
const run = (args: string) =>
  phasebrush.run(`resynth ${args} --fft 512 --hop 16 --no-link-channels --json`.split(' '));

function resynth(args: string) {
  const { status, stdout, stderr } = run(`${args} -o out.wav`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { ...JSON.parse(stdout), bytes: readFileSync(pathOf('out.wav')) };
}

test.each([
  ['pghi', 2, 2],
  ['rtpghi', 8, 3],
  ['fgla --iterations 2 --start-phase random', 3, 3],
  ['original', 4, 4],
])('%s writes the same file with --threads %i as with one', (algorithm, allowed, used) => {
  const alone = resynth(`three.wav --algorithm ${algorithm} --threads 1`);
  const together = resynth(`three.wav --algorithm ${algorithm} --threads ${allowed}`);
  expect(planBlocks(alone.settings, LENGTH).length).toBeGreaterThan(2);
  expect([alone.threads, together.threads]).toEqual([1, used]);
  expect(together.bytes.equals(alone.bytes)).toBe(true);
  expect(together.errorDb).toBe(alone.errorDb);
});

test('a short sound starts no threads', () => {
  writeInput('short.wav', 2, 5000);
  expect(resynth('short.wav --threads 2').threads).toBe(1);
});

test('a crashed thread gives a refusal of one line, and no file', () => {
  const script = pathOf('node/thread.js');
  const intact = readFileSync(script);
  onTestFinished(() => writeFileSync(script, intact));
  writeFileSync(script, 'throw new Error("out of\\nmemory");');
  const { status, stdout, stderr } = run('three.wav -o crashed.wav --threads 2');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^phasebrush: A thread crashed \(out of memory\).+\n$/);
  expect(existsSync(pathOf('crashed.wav'))).toBe(false);
});
