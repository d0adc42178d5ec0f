import { expect, test } from 'vitest';
import { score } from '../document/library/score.ts';
import { rendered } from '../document/testing/edits.ts';
import { energyDb } from '../dsp/testing/measure.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { invertMel } from './mel.ts';

const speech = recording('speech').channels[0].subarray(0, 24000);
const source = { sampleRate: 16000, channels: [speech] };
const STFT = { window: 'hann', fftSize: 1024, hop: 256 };

test('mel inversion reaches −38 dB of mel error and −21 dB of linear error on the corpus', () => {
  const all = RECORDINGS.map((name) => invertMel(name));
  expect(mean(all.map(({ melDb }) => melDb))).toBeLessThan(-38);
  expect(mean(all.map(({ linearDb }) => linearDb))).toBeLessThan(-21);
}, 120_000);

test('fewer bands lose more, and the level holds', () => {
  const results = [20, 40, 80].map((melBands) => rendered(source, { ...STFT, melBands }));
  expect(results[0].errorDb).toBeGreaterThan(results[1].errorDb);
  expect(results[1].errorDb).toBeGreaterThan(results[2].errorDb);
  for (const { sound } of results) {
    expect(Math.abs(energyDb(sound.channels[0]) - energyDb(speech))).toBeLessThan(2);
  }
});

test('a larger budget never makes Best worse, and its rounds gain', () => {
  const errors = [40, 160, 180, 200, 300, 500].map(
    (iterations) => rendered(source, { ...STFT, algorithm: 'best', iterations }).errorDb,
  );
  errors.slice(1).forEach((own, index) => expect(own).toBeLessThanOrEqual(errors[index] + 0.01));
  expect(errors.at(-1)).toBeLessThan(errors[1] - 1);
});

test.each(['raar', 'admm', 'leroux'])('%s does better than Griffin-Lim', (algorithm) => {
  const [own, plain] = [algorithm, 'gla'].map(
    (name) => rendered(source, { ...STFT, algorithm: name }).errorDb,
  );
  expect(own).toBeLessThan(plain - 1);
});

test('a rebuilt phase is aligned by its spectrogram, and its spectral convergence is E', () => {
  const { sound, errorDb } = rendered(source);
  expect(score(source, sound)).toMatchObject({
    delaySamples: 0,
    spectralConvergenceDb: expect.closeTo(errorDb, 2),
  });
  const late = Float32Array.from([...new Float32Array(1234), ...sound.channels[0]]);
  expect(Math.abs(score(source, { ...sound, channels: [late] }).delaySamples - 1234)).toBeLessThan(
    8,
  );
});
