import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { differenceDb, energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, rendered } from '../testing/edits.ts';
import { denoiseEdit } from './denoise.ts';

const ORIGINAL = { algorithm: 'original' };
const firstHalfSecond = denoiseEdit(box({ startSeconds: 0, endSeconds: 0.5 }), null);

test.each([ORIGINAL, { rebuild: 'edited' }])(
  'speech in white noise at 10 dB gains at least 5 dB with %o',
  (settings) => {
    const file = new URL('../../public/samples/speech.wav', import.meta.url);
    const {
      sampleRate,
      channels: [clean],
    } = readWav(readFileSync(file)).sound;
    const lead = sampleRate / 2;
    const [hiss] = noise(lead + clean.length).channels;
    const gain = 10 ** ((energyDb(clean) - 10 - energyDb(hiss.subarray(lead))) / 20);
    const noisy = hiss.map((sample, n) => gain * sample + (clean[n - lead] ?? 0));
    const { sound } = rendered({ sampleRate, channels: [noisy] }, settings, [firstHalfSecond]);
    expect(differenceDb(sound.channels[0].subarray(lead), clean)).toBeLessThan(-15);
  },
);

test('noise outside the profile falls evenly by the reduction, with no chirps left over', () => {
  const source = noise(2 * RATE);
  const [after] = rendered(source, ORIGINAL, [firstHalfSecond]).sound.channels;
  const quieter = source.channels[0].map((sample) => sample * 10 ** (-18 / 20));
  expect(differenceDb(after.subarray(RATE), quieter.subarray(RATE))).toBeLessThan(-10);
});

test('frequencies that the profile leaves out stay as they are', () => {
  const hum = denoiseEdit(box({ startSeconds: 0, endSeconds: 0.5, highHz: 500 }), null);
  const samples = rendered(tones(1, 100, 3000), ORIGINAL, [hum]).sound.channels[0];
  expect(levelDb(samples, 100)).toBeCloseTo(-30, 0);
  expect(levelDb(samples, 3000)).toBeCloseTo(-12, 0);
});

test.each([
  ['silent', { startSeconds: 0, endSeconds: 0.3 }],
  ['past the end', { startSeconds: 5, endSeconds: 6 }],
])('a profile that is %s changes nothing', (_, bounds) => {
  const source = mono(RATE, (n) => (n > RATE / 2 ? Math.sin(n) / 2 : 0));
  const { sound } = rendered(source, ORIGINAL, [denoiseEdit(box(bounds), null)]);
  expect(differenceDb(sound.channels[0], source.channels[0])).toBeLessThan(-100);
});
