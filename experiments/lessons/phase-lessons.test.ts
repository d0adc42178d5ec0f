import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { differenceDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { rendered } from '../../document/testing/edits.ts';
import { openingOf } from './opening.ts';
import { alternatingTurns } from './patch-edits.ts';
import { findPatches } from './patches.ts';
import { replacePhase } from './why-phase.ts';

const kernels = defaultKernels();
const sound = tones(0.5, 440, 1300);
const settings = { ...DEFAULT_SETTINGS, algorithm: 'original' as const };

test.each(['original', 'zero'] as const)('%s phase sounds as it does in Edit', (source) => {
  const { result } = replacePhase({ sound, other: sound, source, settings }, kernels);
  const expected = rendered(sound, { algorithm: source }).sound;
  expect(differenceDb(result.channels[0], expected.channels[0])).toBeLessThan(-60);
});

test('a lent phase keeps its pitch at another sample rate, and a short one repeats', () => {
  const other = {
    ...mono(4000, (i) => Math.sin((2 * Math.PI * 450 * i) / 20000)),
    sampleRate: 2e4,
  };
  const { result } = replacePhase({ sound, other, source: 'swapped', settings }, kernels);
  const end = result.channels[0].subarray(0.25 * RATE);
  expect(levelDb(end, 450)).toBeGreaterThan(levelDb(end, 440) + 10);
});

test('one turn of the whole changes the waveform only, and borders change the magnitude', () => {
  const turn = (patches: number) =>
    findPatches(
      { sound, recipe: { settings, edits: alternatingTurns(0.5, patches, 180) } },
      kernels,
    );
  expect(turn(1).errorDb).toBeLessThan(-80);
  expect(turn(1).waveformErrorDb).toBeCloseTo(20 * Math.log10(2), 1);
  expect(turn(6).errorDb).toBeGreaterThan(-15);
});

test('an opening skips long silence, and takes the channel that has the sound', () => {
  const late = mono(3 * RATE, (i) => (i >= 2 * RATE ? 0.5 : 0)).channels[0];
  const opening = openingOf({ sampleRate: RATE, channels: [late.map(() => 0), late] }, 1);
  expect(opening.channels.map(({ length }) => length)).toEqual([RATE]);
  expect(opening.channels[0].indexOf(0.5)).toBe(RATE / 2);
});
