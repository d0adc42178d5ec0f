import { expect, test } from 'vitest';
import * as library from './index.ts';
import { differenceDb, levelDb } from '../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../dsp/testing/signals.ts';

const { error, render, retrieve, stream, transform } = library;
const UNFEATHERED = { shape: 'box', startSeconds: 0, endSeconds: 1, lowHz: 0, highHz: 100 };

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
  [() => render({ source: noise(9), edits: [{ kind: 'blur' }] }), /kind blur.*erase, gain/],
  [() => transform(Float32Array.of(1), { sampleRate: RATE }), /type object.*number of hertz/],
  [() => retrieve(transform(Float32Array.of(1), RATE).magnitudes), /whole object/],
  [() => error(transform(Float32Array.of(1), RATE)), /Float32Array/],
  [() => stream(RATE).push(), /1025 magnitudes/],
  [() => library.inspect(Float32Array.of(1)), /\{ sampleRate, channels \}/],
  [() => render(noise(9)), /as source/],
  [() => render({ source: noise(9), edits: { kind: 'normalize' } }), /an array/],
  [() => render({ source: noise(9), edits: [{ kind: 'declick' }] }), /value for sensitivity\./],
  [
    () =>
      render({ source: noise(9), edits: [{ kind: 'erase', strength: 1, region: UNFEATHERED }] }),
    /Edit 1, of the kind erase, needs a value for region.featherSeconds, region.featherHz/,
  ],
])('bad input %# is refused with its cause', (call, message) => {
  expect(call).toThrow(library.InputError);
  expect(call).toThrow(message);
});

test.each([
  [() => library.prepare([{ kind: 'blur' }]), /kind blur/],
  [() => library.openArray('S.npy', { sampleRate: RATE }), /bytes of a file/],
  [() => library.openArray({ shape: [1, 1], values: [1] }), /sampleRate/],
])('bad input %# is rejected with its cause', async (call, message) => {
  await expect(call()).rejects.toThrow(library.InputError);
  await expect(call()).rejects.toThrow(message);
});

test('an edit applies to all of the sound unless it says otherwise, and an idle one is named', () => {
  const source = noise(1000);
  const louder = (change) =>
    render({
      source,
      settings: { rebuild: 'needed' },
      edits: [{ kind: 'amplify', gainDb: 20, ...change }],
    });
  const tenfold = source.channels[0].map((sample) => 10 * sample);
  expect(differenceDb(louder({}).sound.channels[0], tenfold)).toBeLessThan(-120);
  expect(louder({ enabled: false })).toMatchObject({ sound: source, remarks: [] });
  expect(louder({ channel: 1 }).remarks.join()).toMatch(/Edit 1 did nothing.*no channel 1/);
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

test('a setting beside the source changes nothing, and draws a remark', () => {
  const { sound, remarks } = render({ source: noise(9), algorithm: 'gla' });
  expect(sound).toEqual(render({ source: noise(9) }).sound);
  expect(remarks).toEqual([expect.stringMatching(/^algorithm was ignored.*settings/)]);
});
