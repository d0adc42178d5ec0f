import { expect, test } from 'vitest';
import { aroundChange, clickDb, liveRig } from '../testing/live.ts';
import { energyDb, levelDb } from '../testing/measure.ts';
import { noise, RATE, tones } from '../testing/signals.ts';
import type { LiveControls } from './controls.ts';

const [chord] = tones(1, 220, 1234).channels;
const TONE_DB = 20 * Math.log10(0.25);

function settled(input: Float32Array, controls: Partial<LiveControls>) {
  return liveRig(controls)
    .play(input)
    .subarray(RATE / 4);
}

/** From the drift of the phase against `hertz`, between two windows a tenth of a second apart. */
function centsOff(samples: Float32Array, hertz: number) {
  const [first, second] = [0, RATE / 10].map((start) => {
    let [real, imaginary] = [0, 0];
    for (let n = 0; n < 4096; n++) {
      const weighted = samples[start + n] * Math.sin((Math.PI * n) / 4096) ** 2;
      real += weighted * Math.cos((2 * Math.PI * hertz * (start + n)) / RATE);
      imaginary -= weighted * Math.sin((2 * Math.PI * hertz * (start + n)) / RATE);
    }
    return Math.atan2(imaginary, real) / (2 * Math.PI);
  });
  const turns = second - first - Math.round(second - first);
  return Math.abs(1200 * Math.log2(1 + (10 * turns) / hertz));
}

test.each([-12, -5, 0.5, 7, 12])('a shift of %d semitones is in tune and as loud', (semitones) => {
  const output = settled(chord, { semitones });
  for (const hertz of [220, 1234].map((each) => each * 2 ** (semitones / 12))) {
    expect(centsOff(output, hertz)).toBeLessThan(5);
    expect(Math.abs(levelDb(output.subarray(0, 8192), hertz) - TONE_DB)).toBeLessThan(0.5);
  }
});

test('a frozen chord holds its pitch and level in silence, can be shifted, and lets go', () => {
  const { path, play } = liveRig({});
  const silence = new Float32Array(RATE);
  play(chord.subarray(0, RATE / 2));
  path.update({ freeze: true });
  play(chord.subarray(RATE / 2));
  play(silence);
  const held = play(silence);
  for (const hertz of [220, 1234]) {
    expect(centsOff(held, hertz)).toBeLessThan(5);
    for (const start of [0, 16384, 32768]) {
      expect(Math.abs(levelDb(held.subarray(start, start + 8192), hertz) - TONE_DB)).toBeLessThan(
        0.5,
      );
    }
  }
  path.update({ semitones: 12 });
  expect(levelDb(play(silence).subarray(-8192), 440)).toBeCloseTo(TONE_DB, 0);
  path.update({ freeze: false });
  expect(energyDb(play(silence).subarray(RATE / 2))).toBeLessThan(-100);
});

test('the plain mix has a comb, and the mix by magnitudes has none', () => {
  const [input] = tones(1, 500, 750).channels;
  const [plain, smooth] = (['plain', 'magnitudes'] as const).map((mix) =>
    settled(input, { mix, copyDelayMs: 2 }).subarray(0, 8192),
  );
  expect(levelDb(plain, 750)).toBeLessThan(TONE_DB - 30);
  expect(levelDb(plain, 500)).toBeCloseTo(TONE_DB, 0);
  for (const hertz of [500, 750]) expect(levelDb(smooth, hertz)).toBeCloseTo(TONE_DB, 0);
});

test('the filter runs straight over log frequency, and level beyond its ends', () => {
  const filter = [
    { hz: 4000, db: -20 },
    { hz: 250, db: 0 },
  ];
  const output = settled(tones(1, 150, 1000, 8000).channels[0], { filter }).subarray(0, 8192);
  const gains = [150, 1000, 8000].map((hertz) => Math.round(TONE_DB - levelDb(output, hertz)) + 0);
  expect(gains).toEqual([0, 10, 20]);
});

test('shifted noise keeps its power', () => {
  const [input] = noise(RATE).channels;
  const loss = energyDb(settled(input, {})) - energyDb(settled(input, { semitones: -7 }));
  expect(Math.abs(loss)).toBeLessThan(1);
});

test.each<[Partial<LiveControls>, Partial<LiveControls>]>([
  [{}, { semitones: 7 }],
  [{}, { filter: [{ hz: 100, db: -60 }] }],
  [{}, { freeze: true }],
  [{ freeze: true }, { freeze: false }],
  [{}, { mix: 'plain' }],
  [{ mix: 'plain' }, { copyDelayMs: 100 }],
])('going from %j to %j makes no click', (before, change) => {
  // RTPGHI's own hiss, near −80 dB, is the floor of the measurement.
  const floor = clickDb(aroundChange(chord, {}, {}));
  expect(clickDb(aroundChange(chord, before, change))).toBeLessThan(floor + 3);
});

test('a sudden cut of the filter fades the sound over more than 30 ms', () => {
  const output = aroundChange(tones(1, 1234).channels[0], {}, { filter: [{ hz: 100, db: -80 }] });
  const lastAbove = (share: number) => output.findLastIndex((sample) => sample > 0.25 * share);
  expect((lastAbove(0.1) - lastAbove(0.9)) / RATE).toBeGreaterThan(0.03);
});
