import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { energyDb } from '../../dsp/testing/measure.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { byteSourceOf, joinBytes } from '../../formats/byte-source.ts';
import { librosaMagnitudes, rowsErrorDb } from '../../formats/testing/arrays.ts';
import { readerOfSources } from '../document.ts';
import { openArray, render } from '../index.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { projectPieces, readProject } from '../project/project-file.ts';
import { stftFor } from './conventions.ts';
import { npyChunks } from './export.ts';
import { layoutOf } from './layout.ts';

const RATE = 16000;
const [speech] = readWav(readFileSync('public/samples/speech.wav')).sound.channels;
const y = speech.slice(8000, 14_000);

/** The magnitudes as `[bin][frame]`, by the defining sum, framed as librosa and PyTorch do. */
function stft(size, hop, { length = size, center = true, reflect = false } = {}, samples = y) {
  const last = samples.length - 1;
  const at = (n) => samples[reflect ? last - Math.abs(last - Math.abs(n)) : n] ?? 0;
  const pad = center ? size >> 1 : 0;
  const first = ((size - length) >> 1) - pad;
  const turns = Array.from({ length: size }, (_, n) => (2 * Math.PI * n) / size);
  const [cosines, sines] = [turns.map(Math.cos), turns.map(Math.sin)];
  const frames = Array.from(
    { length: Math.floor((samples.length + 2 * pad - size) / hop) + 1 },
    (_, frame) =>
      Float64Array.from(
        { length },
        (_, n) => at(frame * hop + first + n) * Math.sin((Math.PI * n) / length) ** 2,
      ),
  );
  return Array.from({ length: (size >> 1) + 1 }, (_, bin) =>
    frames.map((frame) => {
      let [real, imaginary] = [0, 0];
      for (let n = 0; n < length; n++) {
        real += frame[n] * cosines[(bin * n) % size];
        imaginary += frame[n] * sines[(bin * n) % size];
      }
      return Math.hypot(real, imaginary);
    }),
  );
}

const mapped = (rows, change) => rows.map((row) => row.map((value) => change(value)));
const shaped = (rows) => ({ shape: [rows.length, rows[0].length], values: rows.flat() });
const open = (rows, options = {}) => openArray(shaped(rows), { sampleRate: RATE, ...options });
const plain = stft(256, 64);
const fine = librosaMagnitudes(speech.subarray(50_000, 66_000), 1024, 256);
const decibels = mapped(plain, (value) => 20 * Math.log10(value));

const same = (value) => value;
const toDb = (value) => 20 * Math.log10(value);

describe.each([
  ['torchaudio', [400, 200, { reflect: true }], (v) => v * v, { from: 'torchaudio' }],
  ['normalised', [256, 64], (v) => v / Math.sqrt(96), { normalized: true }],
  ['SciPy', [256, 128], (v) => v / 128, { from: 'scipy' }],
  ['density', [256, 64], (v) => v / Math.sqrt(96 * RATE), { scaling: 'psd' }],
  ['an odd size', [275, 70], same, { fftSize: 275, hop: 70 }],
  ['a short, odd window', [400, 75, { length: 301 }], same, { winLength: 301 }],
  ['not centred', [256, 50, { center: false }], same, { center: false, hop: 50 }],
  [
    'a short window, not centred',
    [400, 50, { center: false, length: 200 }],
    same,
    { center: false, winLength: 200 },
  ],
  ['dB of power', [256, 64], toDb, { scale: 'power-db' }],
  ['ln', [256, 64], Math.log, { scale: 'ln' }],
  ['log10 of power', [256, 64], (v) => Math.log10(v * v), { scale: 'log10', logOf: 'power' }],
  ['log1p', [256, 64], Math.log1p, { scale: 'log1p' }],
  ['rescaled dB', [256, 64], (v) => (toDb(v) + 150) / 200, { scale: 'db', range: [-150, 50] }],
])('%s', (_, framing, change, given) => {
  const [size, hop, more] = framing as [number, number, object?];
  const options = given as object;
  const magnitudes = framing.join() === '256,64' ? plain : stft(size, hop, more);
  const rows = mapped(magnitudes, change);

  // A sound that is 1 dB off, or half a hop late, is further from the magnitudes than this.
  test('gives a sound that has those magnitudes, so at its level and in time', async () => {
    const project = await open(rows, { ...options, length: y.length });
    const settings = {
      ...project.settings,
      algorithm: 'fgla',
      startPhase: 'pghi',
      iterations: 40,
    } as const;
    const [samples] = render({ ...project, settings }).sound.channels;
    // The reflection in the first and the last frame is not of our samples.
    const inner = (all) => (more && 'reflect' in more ? all.map((row) => row.slice(1, -1)) : all);
    expect(rowsErrorDb(inner(stft(size, hop, more, samples)), inner(magnitudes))).toBeLessThan(-20);
  });

  test('is what an export with the same options holds', async () => {
    const { fftSize } = layoutOf(shaped(rows).shape, options);
    const settings = { ...DEFAULT_SETTINGS, ...stftFor(options, fftSize).stft };
    const source = readerOfSources({ source: { sampleRate: RATE, channels: [y] } });
    const bytes = joinBytes([
      ...npyChunks(defaultKernels(), source, { settings, edits: [] }, options),
    ]);
    const valuesOf = ({ attachments }) => [[...attachments.array.channels[0]]];
    const exported = await openArray(bytes, { sampleRate: RATE, ...options });
    expect(rowsErrorDb(valuesOf(exported), valuesOf(await open(rows, options)))).toBeLessThan(-100);
  });
});

test('an array from Whisper needs no other option, and comes back at its level and length', async () => {
  const samples = speech.slice(8000, 8000 + 60 * 160);
  const power = mapped(stft(400, 160, { reflect: true }, samples), (value) => value ** 2);
  // Slaney's scale has 15 mel at 1 kHz, and 27 more for each factor of 6.4.
  const top = 15 + (27 * Math.log(8)) / Math.log(6.4);
  const corner = (at) => {
    const mel = (top * at) / 81;
    return mel < 15 ? (1000 * mel) / 15 : 1000 * 6.4 ** ((mel - 15) / 27);
  };
  const logs = Array.from({ length: 80 }, (_, band) => {
    const [low, peak, high] = [0, 1, 2].map((step) => corner(band + step));
    const weight = (hertz) =>
      Math.max(Math.min((hertz - low) / (peak - low), (high - hertz) / (high - peak)), 0);
    const sumAt = (frame) =>
      power.reduce((sum, row, bin) => sum + weight(40 * bin) * row[frame], 0);
    return Array.from({ length: 60 }, (_, frame) => Math.log10((2 * sumAt(frame)) / (high - low)));
  });
  const floor = Math.max(...logs.flat()) - 8;
  const rows = mapped(logs, (value) => (Math.max(value, floor) + 4) / 4);

  const project = await openArray(shaped(rows), { from: 'whisper' });
  expect(project.warnings).toEqual([]);
  const { sampleRate, channels } = render(project).sound;
  expect([sampleRate, channels[0].length]).toEqual([16000, samples.length]);
  expect(Math.abs(energyDb(channels[0]) - energyDb(samples))).toBeLessThan(0.5);
  expect(rowsErrorDb(stft(400, 160, {}, channels[0]), stft(400, 160, {}, samples))).toBeLessThan(
    -12,
  );
});

test('peaks that a range has clipped by 20 dB come back', async () => {
  const top = toDb(fine.flat().reduce((a, b) => Math.max(a, b))) - 20;
  const clipped = mapped(fine, (v) => Math.min(Math.max((toDb(v) - top + 100) / 100, 0), 1));
  const project = await open(clipped, { scale: 'db', range: [top - 100, top] });
  expect(project.warnings).toEqual([expect.stringMatching(/clipped.*estimated/)]);
  const lostDb = (values) => energyDb(Float32Array.from(fine.flat())) - energyDb(values);
  expect(
    lostDb(Float32Array.from(fine.flat(), (v) => Math.min(v, 10 ** (top / 20)))),
  ).toBeGreaterThan(4);
  expect(Math.abs(lostDb(project.attachments.array.channels[0].map((v) => 256 * v)))).toBeLessThan(
    1,
  );
});

test.each([
  [/fit the scale log1p.*`scale`/, mapped(fine, Math.log1p), {}],
  [/fit the scale power/, mapped(fine, (v) => v * v), {}],
  [/below full scale.*`from`/, mapped(plain, (v) => v / 128), {}],
  [/from 0 to 1.*`range`/, mapped(decibels, (v) => (v + 150) / 200), {}],
  [/ref=np.max/, mapped(decibels, (v) => Math.min(v, 0)), { scale: 'db' }],
  [/sums power.*`scale` power-db/, decibels, { from: 'librosa', mel: 'slaney', scale: 'db' }],
  [/sums power.*`logOf`/, mapped(plain, Math.log), { from: 'torchaudio', mel: 'htk', scale: 'ln' }],
  [/Whisper's values span at most 2/, mapped(plain, Math.log10), { from: 'whisper' }],
  [/overlap by only 38%/, stft(256, 160), { hop: 160 }],
])('values that do not suit their options are told by %s', async (message, rows, options) => {
  expect((await open(rows, options)).warnings).toEqual([expect.stringMatching(message)]);
});

test('values that suit their options get no warning', async () => {
  for (const rows of [plain, fine]) expect((await open(rows)).warnings).toEqual([]);
});

test.each([
  [[513, 94], {}, { fftSize: 1024, frames: 94, warnings: [] }],
  [[1, 94, 513, 1], {}, { fftSize: 1024, frames: 94, channelCount: 1 }],
  [[513, 94, 2], {}, { fftSize: 1024, channelCount: 2 }],
  [[201, 513], { from: 'torchaudio' }, { fftSize: 400, warnings: [] }],
  [[513, 257], { transposed: true }, { fftSize: 512, frames: 513 }],
  [[513, 257], {}, { fftSize: 1024, warnings: [expect.stringMatching(/--transposed/)] }],
  [[552, 94], {}, { fftSize: 1102, warnings: [expect.stringMatching(/1103.*--fft/)] }],
  [[94, 512], { fftSize: 1024 }, { rows: 512, frames: 94 }],
  [[900, 80], { mel: 'htk', from: 'librosa' }, { fftSize: 2048, rows: 80 }],
])('the shape %j with %j is read', (shape, options, layout) => {
  expect(layoutOf(shape, options as object)).toMatchObject(layout);
});

test.each([
  [[512, 94], {}, /top row was dropped, give --fft 1024/],
  [[80, 513], {}, /--mel.*--transposed/],
  [[80, 3000], {}, /--mel slaney or --mel htk, and --fft.*--from whisper/],
  [[700, 80], {}, /--transposed/],
  [[121, 513], {}, /240, or of 1024.*--fft/],
  [[80, 94], { mel: 'slaney' }, /--fft/],
  [[16, 513, 94], {}, /limit is 8 channels/],
  [[32769, 2 ** 14], {}, /limit is 268435456 values/],
])('the shape %j with %j is refused', (shape, options, message) => {
  expect(() => layoutOf(shape, options as object)).toThrow(message);
});

test('the library refuses an unknown option or value', async () => {
  await expect(open(plain, { nFft: 256 })).rejects.toThrow(/no option nFft/);
  await expect(open(plain, { scale: 'dB' })).rejects.toThrow(/cannot be dB/);
});

test('a project keeps all that describes its array', async () => {
  const options = { mel: 'htk', fftSize: 441, winLength: 301, center: false, fmin: 55 };
  const { source, attachments, edits, settings } = await open(plain.slice(0, 40), options);
  const document = {
    source,
    attachments,
    edits,
    settings: { ...DEFAULT_SETTINGS, ...settings, gabor: null },
  };
  const read = await readProject(byteSourceOf(joinBytes([...projectPieces(document)])));
  expect(read.settings).toEqual(document.settings);
  expect(read.edits).toEqual([{ ...edits[0], id: expect.any(String) }]);
  expect(read.edits[0]).toMatchObject({ firstFrame: 3, frameOffset: -5, mel: { lowHz: 55 } });
});
