import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defaultKernels } from '../kernels/default.ts';
import { resampled } from '../resample.ts';
import { readerOf } from '../sound.ts';
import { DEGRADATIONS } from '../testing/speech.ts';
import { scoreSounds } from './score.ts';

const file = readFileSync('public/samples/speech.wav');
const first = file.indexOf('data') + 8;
const speech = Float32Array.from(
  { length: file.readUInt32LE(first - 4) / 2 },
  (_, n) => file.readInt16LE(first + 2 * n) / 32768,
);
const soundOf = (samples, sampleRate = 16000) => ({ sampleRate, channels: [samples] });
const scored = (samples, options = {}) =>
  scoreSounds(defaultKernels(), soundOf(speech), soundOf(samples), options);
const delayed = (samples, delay) =>
  Float32Array.from({ length: samples.length + delay }, (_, n) => samples[n - delay] ?? 0);

// Recorded from a NumPy and SciPy computation that takes pystoi's steps, its resampler included.
test.each([
  ['faint noise', 0.9229],
  ['loud noise', 0.3922],
  ['clipping', 0.5942],
  ['echo', 0.5555],
  ['three bits', 0.4475],
])('ESTOI of speech with %s is %f', (name, expected) => {
  expect(scored(DEGRADATIONS[name](speech), { align: false }).estoi).toBeCloseTo(expected, 3);
});

test.each([3, 20011, -777])(
  'a noisy copy that is %i samples late scores as if in time',
  (delay) => {
    const noisy = DEGRADATIONS['loud noise'](speech);
    const scores = scored(delayed(noisy, delay));
    expect(scores.delaySamples).toBe(delay);
    expect(Math.abs(scores.snrDb - scored(noisy, { align: false }).snrDb)).toBeLessThan(0.1);
  },
);

test('an inverted copy at half the level differs in all but SI-SDR and ESTOI', () => {
  const scores = scored(delayed(speech, 100).map((x) => -0.5 * x));
  expect(scores).toMatchObject({ delaySamples: 100, siSdrDb: 200 });
  expect(scores.snrDb).toBeCloseTo(-20 * Math.log10(1.5), 3);
  expect(scores.spectralConvergenceDb).toBeCloseTo(-6.02, 2);
  expect(scores.logSpectralDistanceDb).toBeGreaterThan(4);
  expect(scores.logSpectralDistanceDb).toBeLessThan(6.03);
  expect(scores.estoi).toBeCloseTo(1, 4);
});

test('another rate and number of channels are brought to those of the reference', () => {
  const samples = new Float32Array(3 * speech.length);
  resampled(readerOf(soundOf(speech)), 1 / 3).read(0, 0, samples);
  const stereo = { sampleRate: 48000, channels: [samples, samples] };
  expect(scoreSounds(defaultKernels(), soundOf(speech), stereo).snrDb).toBeGreaterThan(30);
});

test('silence and a single sample give nulls or finite figures', () => {
  const silence = soundOf(new Float32Array(8000));
  expect(scoreSounds(defaultKernels(), silence, soundOf(speech)).snrDb).toBeNull();
  expect(scored(silence.channels[0])).toMatchObject({ snrDb: 0, siSdrDb: -200, delaySamples: 0 });
  const one = soundOf(Float32Array.of(0.5));
  expect(scoreSounds(defaultKernels(), one, one)).toMatchObject({ snrDb: 200, estoi: null });
});
