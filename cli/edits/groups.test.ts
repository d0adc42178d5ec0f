import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import type { Sound } from '../../dsp/sound.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const output = join(phasebrush.folder, 'out.wav');

function write(name: string, sound: Sound) {
  writeFileSync(join(phasebrush.folder, name), Buffer.concat([...wavChunks(sound, '32f')]));
}

const source = tones(1, 440);
write('in.wav', source);

function resynth(flags: string) {
  rmSync(output, { force: true });
  const args = ['resynth', 'in.wav', '-o', 'out.wav', ...flags.split(' ')];
  return phasebrush.run(args, phasebrush.folder);
}

const written = () => readWav(readFileSync(output)).sound.channels;

test('each erase silences its whole span, and samples a window away stay the same', () => {
  expect(resynth('--rebuild edited --erase 0.2:0.3 --erase 0.9:1').stderr).toBe('');
  const [result] = written();
  const erased = [...result.subarray(0.2 * RATE, 0.3 * RATE), ...result.subarray(0.9 * RATE)];
  expect(Math.max(...erased.map(Math.abs))).toBeLessThan(1e-5);
  const between = [0.3 * RATE + 2048, 0.9 * RATE - 2048];
  expect(result.slice(...between)).toEqual(source.channels[0].slice(...between));
});

test('stretch, pitch and a mix at another rate work together', () => {
  write('other.wav', { ...tones(0.5, 3000), sampleRate: RATE / 2 });
  const run = resynth('--stretch 1.5 --pitch -12 --mix other.wav --json');
  expect(run.stderr).toMatch(/resampled from 22050 Hz/);
  expect(JSON.parse(run.stdout).samples).toBe(1.5 * RATE);
  const start = written()[0].subarray(0, RATE);
  expect(levelDb(start, 220)).toBeCloseTo(-12, 0);
  expect(levelDb(start, 1500)).toBeCloseTo(-12, 0);
});

test.each([
  ['--erase 0.5:0.5', /empty/],
  ['--heal 0.1:0.2:900:300', /empty/],
  ['--erase 0.1:', /T0:T1/],
  ['--heal 2:3', /past the end/],
  ['--erase 0:1:100:30000', /22050 Hz/],
  ['--stretch 4.1', /0.25 to 4/],
  ['--pitch high', /-24 to 24/],
  ['--mix none.wav', /no such file/],
])('%s is refused in one line', (flags, reason) => {
  const { status, stderr } = resynth(flags);
  expect(status).toBe(1);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(reason)]);
  expect(existsSync(output)).toBe(false);
});
