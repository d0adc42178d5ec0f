import { expect, test } from 'vitest';
import * as library from './index.ts';
import { differenceDb, levelDb } from '../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../dsp/testing/signals.ts';

const { error, render, retrieve, stream, transform } = library;

test('the library exports these names, and programs rely on them', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'error',
    'inspect',
    'openArray',
    'prepare',
    'render',
    'retrieve',
    'score',
    'stream',
    'transform',
  ]);
});

test('the original phase inverts the transform', () => {
  const [samples] = noise(5001).channels;
  const spectrogram = transform(samples, RATE, { window: 'hann', fftSize: 512, hop: 100 });
  expect(spectrogram.magnitudes[0]).toHaveLength(257);
  expect(differenceDb(retrieve(spectrogram, { algorithm: 'original' }), samples)).toBeLessThan(
    -120,
  );
});

test('retrieve and error agree with render, over several blocks', () => {
  const source = tones(7, 440, 3000);
  const spectrogram = transform(source.channels[0], RATE);
  const samples = retrieve({ ...spectrogram, phases: [] });
  const result = render({ source });
  expect(differenceDb(samples, result.sound.channels[0])).toBe(-Infinity);
  expect(error(spectrogram, samples)).toBeCloseTo(result.errorDb, 2);
});

test('magnitudes that are changed are heard', () => {
  const spectrogram = transform(tones(1, 440, 3000).channels[0], RATE);
  for (const row of spectrogram.magnitudes) row.fill(0, 100);
  const samples = retrieve(spectrogram, { algorithm: 'hybrid' });
  expect(levelDb(samples, 3000)).toBeLessThan(-80);
  expect(levelDb(samples, 440)).toBeCloseTo(-12, 0);
});

test.each(['rtisi', 'zero'])(
  'a stream of %s gives the offline samples after its delay',
  (algorithm) => {
    const spectrogram = transform(tones(0.3, 700).channels[0], RATE);
    const live = stream(RATE, { algorithm });
    const rows = [...spectrogram.magnitudes, new Float32Array(1025)];
    const output = Float32Array.from(rows.flatMap((row) => [...live.push(row)]));
    const aligned = output.subarray(live.delay, live.delay + spectrogram.length);
    expect(differenceDb(aligned, retrieve(spectrogram, { algorithm }))).toBeLessThan(-120);
  },
);

test.each([
  [() => transform(new Float32Array(0), RATE), /not empty/],
  [() => transform(Float32Array.of(NaN), RATE), /finite/],
  [() => transform(Float32Array.of(1), RATE, { fft: 512 }), /no option fft.*fftSize/],
  [() => stream(RATE, { algorithm: 'pghi' }), /whole sound/],
  [() => stream(RATE).push(new Float32Array(1025).fill(-1)), /not negative/],
  [() => retrieve({ ...transform(Float32Array.of(1), RATE), length: 9999 }), /frames/],
  [() => render({ source: noise(9), edits: [{ kind: 'blur' }] }), /kind blur/],
])('bad input %# is refused with its cause', (call, message) => {
  expect(call).toThrow(library.InputError);
  expect(call).toThrow(message);
});

test.each(['rect', 'hex'])(
  'the Gabor transform on the %s lattice is one more option',
  (lattice) => {
    const [samples] = tones(0.5, 1000).channels;
    const spectrogram = transform(samples, RATE, { gabor: { criticalHz: 70, lattice } });
    expect(spectrogram.binHz * Math.sqrt(5)).toBeCloseTo(70, -0.5);
    expect(error(spectrogram, retrieve(spectrogram))).toBeLessThan(-20);
    const inverse = retrieve(spectrogram, { algorithm: 'original' });
    expect(differenceDb(inverse.subarray(2000, -2000), samples.subarray(2000, -2000))).toBeLessThan(
      -80,
    );
  },
);
