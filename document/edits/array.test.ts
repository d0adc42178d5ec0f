import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openArray } from '../library/array.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { planBlocks } from '../rebuild/plan.ts';
import { render } from '../render.ts';
import type { AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { librosaMagnitudes, npyOfRows, rowsErrorDb } from '../../formats/testing/arrays.ts';
import { energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import type { Edit } from './edit.ts';
import { copyMixEdit } from './mix.ts';
import { pitchEdit } from './pitch.ts';
import { stretchEdit } from './stretch.ts';

const TRANSFORM = { window: 'hann', fftSize: 1024, hop: 256 } as const;
const analyse = (samples: Float32Array) => librosaMagnitudes(samples, 1024, 256);
const abrupt = tones((120 * 256) / RATE, 440, 3000);
const rows = analyse(abrupt.channels[0]);

async function invert(magnitudes: number[][], change: Partial<Settings> = {}, edits: Edit[] = []) {
  const description = { ...TRANSFORM, sampleRate: RATE, scale: 'magnitude' } as const;
  const {
    edits: [edit],
    ...sources
  } = await openArray(npyOfRows(magnitudes), description);
  const settings = { ...DEFAULT_SETTINGS, ...TRANSFORM, ...change };
  const { sound, errorDb } = render({ ...sources, settings, edits: [edit, ...edits] });
  return { samples: sound.channels[0], errorDb };
}

/** How much higher E is from a sound's array than from the sound itself, in dB. */
async function arrayPenaltyDb(sound: Sound, algorithm: AlgorithmName) {
  const magnitudes = analyse(sound.channels[0]);
  const { samples, errorDb } = await invert(magnitudes, { algorithm });
  const fromSound = rendered(sound, { ...TRANSFORM, algorithm }).sound.channels[0];
  expect(samples).toHaveLength(fromSound.length);
  expect(errorDb).toBeCloseTo(rowsErrorDb(analyse(samples), magnitudes), 1);
  return errorDb - rowsErrorDb(analyse(fromSound), magnitudes);
}

function guitarCut(start: number): Sound {
  const [guitar] = readWav(readFileSync('public/samples/guitar.wav')).sound.channels;
  return { sampleRate: RATE, channels: [guitar.slice(start, start + 25_600)] };
}

test.each(['pghi', 'rtpghi'] as const)(
  '%s inverts the array of abrupt tones as well as the tones',
  async (algorithm) => expect(await arrayPenaltyDb(abrupt, algorithm)).toBeLessThan(1),
);

test.each(['pghi', 'hybrid', 'fgla'] as const)(
  '%s inverts the array of a cut from a recording about as well as the cut',
  async (algorithm) => expect(await arrayPenaltyDb(guitarCut(20_000), algorithm)).toBeLessThan(3),
);

// Which minimum Best finds in any one cut is a matter of luck, by many decibels either way.
test('best inverts the arrays of cuts from a recording as well as the cuts, in the median', async () => {
  const penalties = [];
  for (let start = 20_000; start < 55_000; start += 7000) {
    penalties.push(await arrayPenaltyDb(guitarCut(start), 'best'));
  }
  expect(penalties.sort((a, b) => a - b)[2]).toBeLessThan(1);
});

test('an array of several blocks has the error that is measured afresh', async () => {
  const long = tones(13, 440).channels[0];
  expect(planBlocks({ ...DEFAULT_SETTINGS, ...TRANSFORM }, long.length)).toHaveLength(2);
  const magnitudes = analyse(long);
  const { samples, errorDb } = await invert(magnitudes);
  expect(errorDb).toBeCloseTo(rowsErrorDb(analyse(samples), magnitudes), 1);
  expect(errorDb).toBeLessThan(-25);
});

test('"Where edited" rebuilds all of an array', async () => {
  expect(await invert(rows, { rebuild: 'edited' })).toEqual(await invert(rows));
});

test('erasing one of two tones leaves the other at its level', async () => {
  const erase: Edit = {
    kind: 'erase',
    ...EVERY_CHANNEL,
    strength: 1,
    region: box({ lowHz: 2000 }),
  };
  const { samples } = await invert(rows, {}, [erase]);
  expect(levelDb(samples, 3000)).toBeLessThan(-60);
  expect(energyDb(samples)).toBeCloseTo(energyDb(abrupt.channels[0]) - 3, 0);
});

test.each([0.5, 2])('a stretch by %d keeps the pitch and the level', async (ratio) => {
  const { samples } = await invert(rows, {}, [stretchEdit(ratio)]);
  expect(samples).toHaveLength(ratio * 120 * 256);
  expect(levelDb(samples.subarray(4000, 12000), 440)).toBeCloseTo(-12, 0);
});

test('a mix that outlasts the array does not hold its last frame', async () => {
  const { samples } = await invert(rows, {}, [{ ...copyMixEdit(1000), gainDb: -60 }]);
  expect(energyDb(samples.subarray(33_000, 42_000))).toBeLessThan(-60);
});

test.each([0.02, 0.3])('healing fills a gap of %d s', async (seconds) => {
  const [start, end] = [0.2, 0.2 + seconds].map((time) => Math.round(time * RATE));
  const damaged = analyse(abrupt.channels[0].slice().fill(0, start, end));
  const region = box({ startSeconds: 0.2, endSeconds: 0.2 + seconds });
  const { samples } = await invert(damaged, {}, [{ kind: 'heal', ...EVERY_CHANNEL, region }]);
  const wanted = energyDb(abrupt.channels[0].subarray(start, end));
  expect(Math.abs(energyDb(samples.subarray(start, end)) - wanted)).toBeLessThan(2);
});

test('another transform and a pitch shift are refused with the reason', async () => {
  await expect(invert(rows, { hop: 128 })).rejects.toThrow(/own transform: Hann.*1024, hop 256/);
  await expect(invert(rows, {}, [pitchEdit(3)])).rejects.toThrow(/pitch shift resamples/);
});
