import { describe, expect, test } from 'vitest';
import { computeTile, samplesOfTile } from '../../document/pictures/compute-tile.ts';
import { DELAY_RANGE, FREQUENCY_RANGE_BINS, fromValue } from '../../document/pictures/tile.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { FREQUENCY_SCALES } from '../../dsp/frequency-scale.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { excerptOf, readerOf, shapeOf } from '../../dsp/sound.ts';
import { DEFAULT_GABOR } from '../../dsp/transform/settings.ts';
import { useView } from '../stores/view-state.ts';
import { rasterise } from './canvas-renderer.ts';
import { probe } from './probe.ts';
import { pictureTransform, transformForNewEdit, viewTransform } from './resolution.ts';
import { TileCache } from './tile-cache.ts';
import { addressesInView, layOutPatches } from './tile-layout.ts';
import { geometryOf } from './tile-source.ts';

const REPAIR = { ...DEFAULT_SETTINGS, rebuild: 'needed' };
const RATES = [8000, 44100, 96000];
const SIZE = { width: 200, height: 400 };

function soundOf(sampleRate, seconds, ...channels) {
  const length = seconds * sampleRate;
  const sample = (at) => Float32Array.from({ length }, (_, index) => at(index / sampleRate, index));
  return { sampleRate, channels: channels.map(sample) };
}
const sine = (hertz) => (seconds) => 0.25 * Math.sin(2 * Math.PI * hertz * seconds);
function clicks(sampleRate, ...times) {
  const places = times.map((seconds) => Math.round(seconds * sampleRate));
  return soundOf(sampleRate, 2, (_, index) => (places.includes(index) ? 0.9 : 0));
}

/** The scene that a pane would draw of an unedited sound. */
async function sceneOf(sound, part, options = {}) {
  const { layer = 'target', scale = 'linear', channel = null, settings = REPAIR } = options;
  const whole = { startSeconds: 0, endSeconds: 1, lowHz: 20, highHz: sound.sampleRate / 2 };
  const view = { viewport: { ...whole, ...part }, scale, resolution: 'auto' };
  const transform = pictureTransform({ source: sound, settings }, view, layer);
  const geometry = geometryOf(shapeOf(sound), transform, layer, view.viewport.highHz);
  const recipe = { settings: { ...settings, ...transform }, edits: [] };
  const request = async (address) => {
    const result = excerptOf(sound, samplesOfTile(address, geometry.grid));
    const task = { recipe, address, bins: geometry.bins, result };
    return computeTile(defaultKernels(), readerOf(sound), task);
  };
  const cache = await new Promise((resolve, reject) => {
    const own = new TileCache(() => own.complete && resolve(own), reject);
    const source = { subject: sound, geometry, edits: [], stamp: () => '', request };
    own.want(source, addressesInView(view, SIZE.width, geometry, { layer, channel }));
  });
  const patches = layOutPatches(cache, view, SIZE.width, ({ tile }) => tile);
  return { ...view, ...SIZE, colourMap: 'grey', floorDb: -90, ceilingDb: 0, patches };
}

/** The lightness of the pixels across the middle of a picture, and up it. */
function crossSections(scene) {
  const { width, height } = SIZE;
  const data = new Uint8ClampedArray(4 * width * height);
  rasterise(scene, { data, width, height });
  const at = (x, y) => data[4 * ((height - 1 - y) * width + x)];
  return {
    across: Array.from({ length: width }, (_, x) => at(x, height / 2)),
    up: Array.from({ length: height }, (_, y) => at(width / 2, y)),
  };
}

/** The middle and width, in pixels, of each run that is within about 10 dB of the brightest. */
function linesIn(pixels) {
  const least = Math.max(...pixels) - 28;
  const text = pixels.map((lightness) => (lightness >= least ? '#' : ' ')).join('');
  return [...text.matchAll(/#+/g)].map(({ index, 0: run }) => ({
    middle: index + run.length / 2,
    width: run.length,
  }));
}

const WARPS = { linear: (f) => f, log: Math.log, mel: (f) => Math.log(700 + f) };

describe.each(RATES)('at %i Hz', (rate) => {
  test('two clicks 3 ms apart are one line in a wide view, and two zoomed in', async () => {
    const sound = clicks(rate, 0.5, 0.503);
    expect(linesIn(crossSections(await sceneOf(sound, {})).across)).toHaveLength(1);
    const close = await sceneOf(sound, { startSeconds: 0.475, endSeconds: 0.525 });
    const middles = linesIn(crossSections(close).across).map(({ middle }) => middle);
    expect(middles).toHaveLength(2);
    expect(Math.abs(middles[0] - 100)).toBeLessThan(1.5);
    expect(Math.abs(middles[1] - 112)).toBeLessThan(1.5);
  });

  test('two tones 8 Hz apart are one line in a wide view, and two zoomed in', async () => {
    const sound = soundOf(rate, 2, (seconds) => sine(1000)(seconds) + sine(1008)(seconds));
    const time = { endSeconds: 2 };
    expect(linesIn(crossSections(await sceneOf(sound, time)).up)).toHaveLength(1);
    const close = await sceneOf(sound, { ...time, lowHz: 950, highHz: 1050 });
    const hertz = linesIn(crossSections(close).up).map(({ middle }) => 950 + middle / 4);
    expect(hertz).toEqual([expect.closeTo(1000, 0), expect.closeTo(1008, 0)]);
  });

  test.each(FREQUENCY_SCALES)(
    '1 kHz lies at 1 kHz on a %s scale in each picture',
    async (scale) => {
      const sound = soundOf(rate, 1, sine(1000));
      const warp = WARPS[scale];
      const y = (warp(1000) - warp(20)) / (warp(rate / 2) - warp(20));
      for (const layer of ['target', 'original', 'result', 'reassigned']) {
        const lines = linesIn(crossSections(await sceneOf(sound, {}, { layer, scale })).up);
        expect(lines, layer).toHaveLength(1);
        expect(Math.abs(lines[0].middle - y * SIZE.height), layer).toBeLessThan(1.5);
      }
      for (const layer of [
        'phaseError',
        'magnitudeError',
        'instantaneousFrequency',
        'groupDelay',
      ]) {
        const scene = await sceneOf(sound, {}, { layer, scale });
        const patches = scene.patches.map((own) => ({
          ...own,
          tile: { ...own.tile, value: null },
        }));
        const [{ middle }] = linesIn(crossSections({ ...scene, patches }).up);
        expect(Math.abs(middle - y * SIZE.height), layer).toBeLessThan(1.5);
      }
    },
  );
});

test('at 384 kHz too, two tones 8 Hz apart come apart', async () => {
  const sound = soundOf(384_000, 1, (seconds) => sine(1000)(seconds) + sine(1008)(seconds));
  const close = await sceneOf(sound, { lowHz: 990, highHz: 1015 });
  const hertz = linesIn(crossSections(close).up).map(({ middle }) => 990 + middle / 16);
  expect(hertz).toEqual([expect.closeTo(1000, 0), expect.closeTo(1008, 0)]);
});

test('a click gets no wider on the screen as the view closes in', async () => {
  const sound = clicks(44100, 0.5);
  const widths = [];
  for (const half of [0.5, 0.125, 0.03125]) {
    const scene = await sceneOf(sound, { startSeconds: 0.5 - half, endSeconds: 0.5 + half });
    widths.push(linesIn(crossSections(scene).across)[0].width);
  }
  expect(Math.max(...widths)).toBeLessThanOrEqual(widths[0] + 1);
});

const LATTICES = [
  ['the STFT', REPAIR],
  ['a hexagonal lattice', { ...DEFAULT_SETTINGS, gabor: { ...DEFAULT_GABOR, lattice: 'hex' } }],
];

test.each(LATTICES)('on %s, the gradients point at a tone and a click', async (_, settings) => {
  const layer = 'instantaneousFrequency';
  const band = { lowHz: 900, highHz: 1100 };
  const tone = await sceneOf(soundOf(44100, 2, sine(1003.7)), band, { layer, settings });
  for (const place of [0.5, 0.51, 0.52, 0.53].map((share) => ({ x: share, y: share }))) {
    const { hertz, value, hertzPerBin } = probe(tone, place);
    const error = hertz + fromValue(value, FREQUENCY_RANGE_BINS) * hertzPerBin - 1003.7;
    // The Gabor window is cut at −30 dB, so the tone's negative frequency leaks in.
    expect(Math.abs(error)).toBeLessThan(settings.gabor ? 2 : 0.5);
  }
  const click = await sceneOf(clicks(44100, 0.5), {}, { layer: 'groupDelay', settings });
  const [{ firstColumn, columnsPerPixel }] = click.patches.filter(({ left }) => left === 0);
  const frameSeconds = 1 / SIZE.width / columnsPerPixel;
  const { value, windowSeconds } = probe(click, { x: 98.5 / SIZE.width, y: 0.5 });
  const centre = Math.round(firstColumn + 98 * columnsPerPixel) * frameSeconds;
  expect(centre + fromValue(value, DELAY_RANGE) * windowSeconds).toBeCloseTo(0.5, 5);
});

test('reassignment narrows a tone and a click, and keeps the level of the tone', async () => {
  const tone = soundOf(44100, 1, sine(1003.7));
  const band = { lowHz: 20, highHz: 8020 };
  const scene = await sceneOf(tone, band, { layer: 'reassigned', scale: 'mel' });
  const { levelDb, bins } = scene.patches.find(({ left }) => left === 0).tile;
  const loud = [...levelDb.subarray(60 * bins, 61 * bins)].filter((level) => level > -40);
  expect(loud.length).toBeLessThanOrEqual(2);
  expect(Math.sqrt(loud.reduce((sum, level) => sum + 10 ** (level / 10), 0))).toBeCloseTo(0.25, 3);

  const settings = { ...DEFAULT_SETTINGS, hop: 64 };
  const time = { startSeconds: 0.4, endSeconds: 0.6 };
  const [plain, sharp] = await Promise.all(
    ['target', 'reassigned'].map((layer) => sceneOf(clicks(44100, 0.5), time, { layer, settings })),
  );
  const widthIn = (own) => linesIn(crossSections(own).across)[0].width;
  expect(widthIn(sharp)).toBeLessThan(widthIn(plain) / 8);
  const heights = crossSections(sharp).up.slice(5, -5);
  expect(Math.max(...heights) - Math.min(...heights), 'an unbroken line').toBeLessThan(4);
});

test('what both channels share is in the mid, and what is in antiphase in the side', async () => {
  const [shared, opposed] = [sine(1000), sine(3000)];
  const sound = soundOf(
    8000,
    1,
    (t) => shared(t) + opposed(t),
    (t) => shared(t) - opposed(t),
  );
  for (const layer of ['target', 'result', 'reassigned']) {
    for (const [channel, hertz] of [
      ['mid', 1000],
      ['side', 3000],
    ]) {
      const scene = await sceneOf(sound, { lowHz: 0 }, { layer, channel });
      const lines = linesIn(crossSections(scene).up);
      expect(lines.map(({ middle }) => middle)).toEqual([expect.closeTo(hertz / 10, -0.5)]);
    }
  }
});

test('Lab keeps its transform at any zoom, and Repair takes a chosen size', () => {
  const source = clicks(44100);
  const viewport = { startSeconds: 0, endSeconds: 0.01, lowHz: 0, highHz: 22050 };
  const sizeIn = (settings, resolution) =>
    viewTransform({ source, settings }, { viewport, resolution }).fftSize;
  expect([sizeIn(DEFAULT_SETTINGS, 'auto'), sizeIn(DEFAULT_SETTINGS, 512)]).toEqual([2048, 2048]);
  expect(['auto', 512, 'document'].map((own) => sizeIn(REPAIR, own))).toEqual([32, 512, 2048]);
});

test('a stroke takes the transform in view, and a stretch does not', () => {
  const document = { source: clicks(44100), settings: REPAIR };
  useView.setState({ viewport: { startSeconds: 0, endSeconds: 0.25, lowHz: 0, highHz: 22050 } });
  const stroke = { kind: 'erase', region: { shape: 'stroke' } };
  expect(transformForNewEdit(document, stroke)).toMatchObject({ fftSize: 512, hop: 64 });
  expect(transformForNewEdit(document, { kind: 'stretch' })).toMatchObject({ fftSize: 2048 });
});
