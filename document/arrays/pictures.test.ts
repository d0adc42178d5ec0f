import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { energyDb } from '../../dsp/testing/measure.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { byteSourceOf, joinBytes } from '../../formats/byte-source.ts';
import { COLOUR_MAP_NAMES } from '../../formats/pictures/colour-map-names.ts';
import { coloursOf } from '../../formats/pictures/colour-maps.ts';
import { readPng } from '../../formats/pictures/png-reader.ts';
import { librosaMagnitudes, rowsErrorDb } from '../../formats/testing/arrays.ts';
import { rgbPng } from '../../formats/testing/pictures.ts';
import { readerOfSources } from '../document.ts';
import { openArray, render } from '../index.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { pictureOfMagnitudes } from './export.ts';

const { sampleRate, channels } = readWav(readFileSync('public/samples/speech.wav')).sound;
const speech = channels[0].slice(0, 70_001);
const rows = librosaMagnitudes(speech.subarray(8000, 16_000), 256, 64);
const OPTIONS = { sampleRate: 16000, range: [-70, 40] as [number, number] };

function painter(name) {
  const colours = coloursOf(name);
  return (position) => {
    const step = Math.min(Math.max(Math.floor(256 * position), 0), 255);
    return colours.subarray(3 * step, 3 * step + 3);
  };
}

function imsave(name, isFlipped = false) {
  const colour = painter(name);
  return rgbPng(rows[0].length, 129, (x, y) =>
    colour((20 * Math.log10(rows[isFlipped ? y : 128 - y][x]) + 70) / 110),
  );
}

function errorDbOf({ attachments }) {
  const values = attachments.array.channels[0];
  return rowsErrorDb(
    rows.map((row, bin) => row.map((_, frame) => 64 * values[129 * frame + bin])),
    rows,
  );
}

test.each(COLOUR_MAP_NAMES)('the colour map %s is recognised and undone', async (name) => {
  const project = await openArray(imsave(name), OPTIONS);
  expect(project.warnings).toEqual([]);
  expect(errorDbOf(project)).toBeLessThan(-30);
});

test('the maps have the colours that matplotlib gives them', () => {
  const hex = (name, position) => Buffer.from(painter(name)(position)).toString('hex');
  expect([hex('viridis', 0), hex('magma', 1), hex('jet', 0), hex('jet', 0.7)]).toEqual([
    '440154',
    'fbfcbf',
    '00007f',
    'ffc400',
  ]);
});

test('a picture that is upside down is noticed, and read with flip', async () => {
  expect((await openArray(imsave('magma', true), OPTIONS)).warnings.join()).toMatch(/`flip`/);
  expect(
    errorDbOf(await openArray(imsave('magma', true), { ...OPTIONS, flip: true })),
  ).toBeLessThan(-30);
});

test('colours of no map are refused', async () => {
  const magenta = rgbPng(20, 129, (x) => [255, 0, 255 - x]);
  await expect(openArray(magenta, OPTIONS)).rejects.toThrow(/no map.*`colourMap`/);
});

test('a figure needs its duration, and a line on its logarithmic axis gets its frequency', async () => {
  const colour = painter('turbo');
  const figure = rgbPng(260, 260, (x, y) => {
    const isPlot = x >= 30 && x < 230 && y >= 20 && y < 220;
    if (isPlot) return colour(y === 119 || y === 120 ? 0.9 : 0.1);
    return x >= 29 && x <= 230 && y >= 19 && y <= 220 ? [0, 0, 0] : [255, 255, 255];
  });
  await expect(openArray(figure, OPTIONS)).rejects.toThrow(/figure.*`seconds`/);
  const { source, attachments } = await openArray(figure, {
    ...OPTIONS,
    seconds: 0.5,
    axis: 'log',
    fmin: 250,
    fmax: 4000,
  });
  expect(source.channels[0]).toHaveLength(8000);
  const frame = attachments.array.channels[0].subarray(0, 513);
  expect((frame.indexOf(Math.max(...frame)) * 16000) / 1024).toBe(1000);
  expect([frame[10], frame[300]]).toEqual([0, 0]);
});

// Up to 8 kHz, the first has five octaves' height, of which 1 kHz takes two. The second has about 8.
test.each([
  ['specshow-mel', 2 / 5, 1000],
  ['specshow-mel', 1 / 5, 500],
  ['specshow-log', 5 / 8, 985],
] as const)('on the axis %s, a line %d of the way up is at %d Hz', async (axis, height, hertz) => {
  const colour = painter('turbo');
  const line = 200 * (1 - height);
  const plot = rgbPng(200, 200, (_, y) =>
    colour(Math.max(0.9 - Math.abs(y + 0.5 - line) / 9, 0.1)),
  );
  const { attachments } = await openArray(plot, { ...OPTIONS, seconds: 0.5, axis });
  const frame = attachments.array.channels[0].subarray(0, 513);
  expect(Math.abs((frame.indexOf(Math.max(...frame)) * 16000) / 1024 - hertz)).toBeLessThan(16);
});

function exported(sound, change = {}, options = {}) {
  const recipe = { settings: { ...DEFAULT_SETTINGS, ...change }, edits: [] };
  return joinBytes([
    ...pictureOfMagnitudes(defaultKernels(), readerOfSources({ source: sound }), recipe, options)
      .chunks,
  ]);
}

/** As an editor might save it: with 8 bits, in colour, and with no text. */
async function resaved(bytes, erasedColumns = 0) {
  const { width, height, samples } = (await readPng(byteSourceOf(bytes), '')).raster;
  return rgbPng(width, height, (x, y) =>
    Array(3).fill(x < erasedColumns ? 0 : Math.round(samples[y * width + x] / 257)),
  );
}

test('an exported picture opens with its length, and changes E by under 0.5 dB', async () => {
  const source = { sampleRate, channels: [speech] };
  const { sound, errorDb } = render(await openArray(exported(source), {}));
  expect([sound.sampleRate, sound.channels[0].length]).toEqual([sampleRate, 70_001]);
  expect(Math.abs((errorDb ?? NaN) - (render({ source }).errorDb ?? NaN))).toBeLessThan(0.5);
});

test('its settings outlive an editor that drops text, and paint over their first copy', async () => {
  const transform = { window: 'hamming', fftSize: 301, winLength: 250, hop: 60 };
  const stereo = {
    sampleRate,
    channels: [speech.subarray(0, 30_000), speech.slice(0, 30_000).map((v) => v / 4)],
  };
  const project = await openArray(await resaved(exported(stereo, transform), 100), {});
  expect(project.settings).toMatchObject(transform);
  const [left, right] = render(project).sound.channels;
  expect(left.subarray(0, 5000).every((sample) => sample === 0)).toBe(true);
  expect(energyDb(left.subarray(7000))).toBeCloseTo(energyDb(speech.subarray(7000, 30_000)), 0);
  expect(energyDb(left) - energyDb(right)).toBeCloseTo(12, 0);
});

test('so do those of mel bands', async () => {
  const options = {
    mel: 'htk',
    melBands: 40,
    melNorm: 'peak',
    fmin: 55,
    fmax: 7600.5,
    scale: 'power',
  };
  const bytes = exported({ sampleRate, channels: [speech.subarray(0, 20_000)] }, {}, options);
  const { edits } = await openArray(await resaved(bytes), {});
  expect(edits[0]).toMatchObject({
    mel: { scale: 'htk', bands: 40, norm: 'peak', lowHz: 55, highHz: 7600.5, power: 2 },
  });
});
