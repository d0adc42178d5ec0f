import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { warpOf } from '../edits/layout.ts';
import { pitchEdit } from '../edits/pitch.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { readerOf } from '../../dsp/sound.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { DEFAULT_GABOR } from '../../dsp/transform/settings.ts';
import { computeTile } from './compute-tile.ts';
import { flipRevealed, MEANINGLESS, REVEALED_ZERO } from './tile.ts';

const BIN = 100;
const HERTZ = (BIN * RATE) / 2048;

function tileOf(
  source,
  {
    level = 0,
    gabor = null,
    edits = [],
    result = null,
    layer = result ? 'phaseError' : 'target',
  } = {},
) {
  const address = { layer, channel: null, level, index: 0 };
  const recipe = { settings: { ...DEFAULT_SETTINGS, gabor }, edits };
  const task = { recipe, address, result: result && { ...result, start: 0 } };
  return computeTile(defaultKernels(), readerOf(source), task);
}

test('channels in antiphase show at their own level', () => {
  const [left] = tones(1, HERTZ).channels;
  const tile = tileOf({ sampleRate: RATE, channels: [left, left.map((sample) => -sample)] });
  expect(tile.levelDb[50 * tile.bins + BIN]).toBeCloseTo(-12.04, 1);
});

test('a click is as bright zoomed out as zoomed in', () => {
  const click = mono(RATE, (n) => (n === 77 * 256 ? 1 : 0));
  const [near, far] = [0, 9].map((level) => tileOf(click, { level }));
  expect(far.levelDb[BIN]).toBeCloseTo(near.levelDb[77 * near.bins + BIN], 3);
});

test('a result a quarter of a turn late has a phase error of one half', () => {
  const result = mono(RATE, (n) => 0.25 * Math.cos((2 * Math.PI * HERTZ * n) / RATE));
  const tile = tileOf(tones(1, HERTZ), { result });
  expect(tile.value[50 * tile.bins + BIN]).toBeCloseTo(0.5, 3);
});

test('pitch shifts that undo each other leave the phase error on show', () => {
  const source = tones(1, HERTZ);
  const edits = [1, 2, -3].map(pitchEdit);
  expect(warpOf(edits).frequency).not.toBe(1);
  const tile = tileOf(source, { edits, result: source });
  expect(tile.value[50 * tile.bins + BIN]).toBeCloseTo(0, 4);
});

test('drawn sound is marked as having no original phase', () => {
  const source = tones(1, HERTZ);
  const draw = { ...EVERY_CHANNEL, kind: 'draw', region: box({ lowHz: 8000 }), levelDb: -30 };
  const tile = tileOf(source, { edits: [draw], result: source });
  expect(tile.value[50 * tile.bins + 500]).toBe(MEANINGLESS);
  expect(tile.value[50 * tile.bins + BIN]).toBeCloseTo(0, 4);
});

test('a result at half the amplitude shows 6 dB lower, and as a magnitude error of −6 dB', () => {
  const source = tones(1, HERTZ);
  const result = mono(RATE, (n) => source.channels[0][n] / 2);
  const at = 50 * 1025 + BIN;
  expect(tileOf(source, { result, layer: 'result' }).levelDb[at]).toBeCloseTo(-18.06, 1);
  const { value } = tileOf(source, { result, layer: 'magnitudeError' });
  expect(20 * value[at] - 10).toBeCloseTo(-6.02, 1);
});

test('on the hexagonal lattice the magnitude error is a number in every bin', () => {
  const source = tones(1, HERTZ);
  const gabor = { ...DEFAULT_GABOR, lattice: 'hex' };
  const { value } = tileOf(source, { gabor, result: source, layer: 'magnitudeError' });
  expect(value.some(Number.isNaN)).toBe(false);
});

test('sound that leaks into an erased region shows in the magnitude error', () => {
  const source = tones(1, HERTZ);
  const edits = [{ ...EVERY_CHANNEL, kind: 'erase', region: box({}), strength: 1 }];
  const tile = tileOf(source, { edits, result: source, layer: 'magnitudeError' });
  expect(tile.levelDb[50 * tile.bins + BIN]).toBeCloseTo(-12.04, 1);
  expect(tile.value[50 * tile.bins + BIN]).toBe(1);
});

test.each(['speech', 'guitar'])(
  'revealing a tenth of the frames of %s lowers the mean phase error of the others',
  (name) => {
    const { sound } = readWav(
      readFileSync(new URL(`../../public/samples/${name}.wav`, import.meta.url)),
    );
    const start = Math.round(0.5 * sound.sampleRate);
    const source = { ...sound, channels: [sound.channels[0].slice(start, start + 128 * 256)] };
    const stripes = Array.from({ length: 13 }, (_, index) => {
      const seconds = (10 * index * 256) / sound.sampleRate;
      const region = box({ startSeconds: seconds - 0.001, endSeconds: seconds + 0.001 });
      return { ...EVERY_CHANNEL, kind: 'reveal', region };
    });
    const visibleWith = (edits) => {
      const { value, levelDb } = tileOf(source, {
        edits,
        result: rendered(source, {}, edits).sound,
      });
      return [...value].filter((_, index) => levelDb[index] > -80);
    };
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const [blind, helped] = [visibleWith([]), visibleWith(stripes)];
    const revealed = helped.filter((value) => value <= REVEALED_ZERO).map(flipRevealed);
    const retrieved = helped.filter((value) => value >= 0);
    expect(revealed.length / helped.length).toBeCloseTo(0.1, 1);
    expect(mean(retrieved)).toBeLessThan(0.6 * mean(blind));
    expect(mean(revealed)).toBeLessThan(mean(retrieved));
  },
);
