import { expect, test } from 'vitest';
import { defaultKernels } from '../kernels/default.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { readerOf } from '../sound.ts';
import { box, EVERY_CHANNEL, mono, RATE, tones } from '../testing/signals.ts';
import { computeTile } from './compute-tile.ts';
import { MEANINGLESS } from './tile.ts';

const BIN = 100;
const HERTZ = (BIN * RATE) / 2048;

function tileOf(source, { level = 0, edits = [], result = null } = {}) {
  const address = { layer: result ? 'phaseError' : 'target', channel: null, level, index: 0 };
  const recipe = { settings: DEFAULT_SETTINGS, edits };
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

test('drawn sound is marked as having no original phase', () => {
  const source = tones(1, HERTZ);
  const draw = { ...EVERY_CHANNEL, kind: 'draw', region: box({ lowHz: 8000 }), levelDb: -30 };
  const tile = tileOf(source, { edits: [draw], result: source });
  expect(tile.value[50 * tile.bins + 500]).toBe(MEANINGLESS);
  expect(tile.value[50 * tile.bins + BIN]).toBeCloseTo(0, 4);
});
