import { expect, test } from 'vitest';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { differenceDb, energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { copyMixEdit, fileMixEdit } from './mix.ts';
import { stretchEdit } from './stretch.ts';

function meanLevelDb(samples: Float32Array, hertz: number) {
  const starts = Array.from({ length: 18 }, (_, index) => 4096 * (index + 1));
  const levels = starts.map((start) => levelDb(samples.subarray(start, start + 8192), hertz));
  return energyDb(Float32Array.from(levels, (level) => 10 ** (level / 20)));
}

test('noise mixed with itself 1 ms later has deep notches only in the plain sum', () => {
  const source = noise(2 * RATE);
  const [plain, magnitudes] = (['plain', 'magnitudes'] as const).map((sum) => {
    const [result] = rendered(source, {}, [{ ...copyMixEdit(1), sum }]).sound.channels;
    // The delay is 44 samples, so notches and peaks alternate at multiples of RATE / 88.
    const hertz = [1, 2, 3, 4, 9, 10].map((multiple) => (multiple * RATE) / 88);
    return hertz.map((f) => meanLevelDb(result, f) - meanLevelDb(source.channels[0], f));
  });
  for (const notch of [0, 2, 4]) expect(plain[notch + 1] - plain[notch]).toBeGreaterThan(20);
  expect(Math.max(...magnitudes) - Math.min(...magnitudes)).toBeLessThan(3);
});

test('the plain sum, rebuilt only where edited, is the sum of the waveforms', () => {
  const source = noise(9000);
  const edit = { ...copyMixEdit(10), sum: 'plain', gainDb: -20 } as const;
  const [result] = rendered(source, { rebuild: 'edited' }, [edit]).sound.channels;
  const at = (n: number) => source.channels[0][n] ?? 0;
  const expected = Float32Array.from({ length: 9441 }, (_, n) => at(n) + 0.1 * at(n - 441));
  expect(result.length).toBe(9441);
  expect(differenceDb(result, expected)).toBeLessThan(-80);
});

test('a delayed copy does not bring back what was erased', () => {
  const region = box({ lowHz: 2800, highHz: 3200 });
  const erase = { kind: 'erase', ...EVERY_CHANNEL, strength: 1, region } as const;
  const [result] = rendered(tones(0.5, 440, 3000), {}, [erase, copyMixEdit(20)]).sound.channels;
  expect(levelDb(result, 3000)).toBeLessThan(-70);
  expect(levelDb(result, 440)).toBeCloseTo(-6, 0);
});

test('a longer stereo file at another rate keeps its pitch and its length after a stretch', () => {
  const sine = (hertz: number) =>
    Float32Array.from({ length: 16000 }, (_, n) => Math.sin((2 * Math.PI * hertz * n) / 16000));
  const other = { sampleRate: 16000, channels: [sine(1000), sine(2500)] };
  const [result] = render({
    source: tones(0.25, 440),
    attachments: { other },
    settings: DEFAULT_SETTINGS,
    edits: [stretchEdit(2), fileMixEdit('other', other)],
  }).sound.channels;
  expect(result.length).toBe(RATE);
  expect(levelDb(result.subarray(0, RATE / 2), 440)).toBeCloseTo(-12, 0);
  expect(levelDb(result.subarray(RATE / 2), 1000)).toBeCloseTo(-6, 0);
  expect(levelDb(result.subarray(RATE / 2), 2500)).toBeCloseTo(-6, 0);
});

test('a missing attachment is named', () => {
  const edit = fileMixEdit('gone.wav', noise(100));
  expect(() => rendered(noise(100), {}, [edit])).toThrow(/gone\.wav.*missing/);
});
