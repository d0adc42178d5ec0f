import { expect, test } from 'vitest';
import { differenceDb, energyDb } from '../../../dsp/testing/measure.ts';
import { noise } from '../../../dsp/testing/signals.ts';
import { render } from '../../library/render.ts';
import { box, EVERY_CHANNEL } from '../../testing/edits.ts';

const RATE = 16000;
const at = (seconds: number) => Math.round(seconds * RATE);
const hiss = (seconds: number, seed: number) => noise(at(seconds), seed).channels[0];

/** Notes of 0.25 s, which no model can foresee. */
function melody(notes: number[]) {
  return new Float32Array(at(notes.length / 4)).map((_, n) => {
    const seconds = (n % at(0.25)) / RATE;
    const hertz = 220 * 2 ** (notes[Math.floor(n / at(0.25))] / 12);
    const partials = [1, 2, 3].map((k) => Math.sin(2 * Math.PI * k * hertz * seconds) / k);
    return 0.3 * Math.exp(-8 * seconds) * partials.reduce((sum, value) => sum + value);
  });
}

function healed(channels, [startSeconds, endSeconds], fields = {}, rebuild = 'needed') {
  const region = box({ startSeconds, endSeconds });
  return render({
    source: { sampleRate: RATE, channels },
    settings: { rebuild, fftSize: 512, hop: 64, linkChannels: true },
    // The gain makes the heal a later step, which gets only the samples that it has named.
    edits: [
      { ...EVERY_CHANNEL, kind: 'amplify', gainDb: 0, span: null },
      { ...EVERY_CHANNEL, kind: 'heal', region, borrows: true, ...fields },
    ],
  }).sound.channels;
}

const silenced = (samples, [from, to]) => samples.slice().fill(0, at(from), at(to));
const inGap = (samples, [from, to]) => samples.subarray(at(from), at(to));
const snrDb = (result, clean, gap) => -differenceDb(inGap(result, gap), inGap(clean, gap));

/** One source of noise, which reaches the right microphone later, fainter and with an echo. */
function stereoNoise() {
  const left = hiss(2, 1);
  return [left, left.map((_, n) => 0.6 * (left[n - 9] ?? 0) - 0.2 * (left[n - 31] ?? 0))];
}

test.each([
  [[0.9, 0.95], 1],
  [[0.9, 0.95], null],
  [[0.7, 1.3], 1],
  [[0.7, 1.3], null],
])('a dropout at %j in one channel comes back from the other (channel: %s)', (gap, channel) => {
  const [left, right] = stereoNoise();
  const result = healed([left, silenced(right, gap)], gap, { channel });
  expect(snrDb(result[1], right, gap)).toBeGreaterThan(25);
  expect(differenceDb(result[0], left)).toBeLessThan(-100);
});

test('a heal that does not borrow, as in old projects, takes nothing from the other channel', () => {
  const [[left, right], gap] = [stereoNoise(), [0.9, 0.95]];
  const [withOther, withUnrelated] = [left, hiss(2, 5)].map(
    (other) => healed([other, silenced(right, gap)], gap, { channel: 1, borrows: undefined })[1],
  );
  expect(differenceDb(withOther, withUnrelated)).toBe(-Infinity);
});

test('a click in both channels is not copied into the one that is healed', () => {
  const clean = melody([0, 4, 7, 12]);
  const gap = [0.6, 0.604];
  const clicked = clean.slice();
  clicked.set([0.9, -0.7, 0.8], at(0.602));
  const [left] = healed([clicked, clicked], gap, { channel: 0 });
  expect(snrDb(left, clean, gap)).toBeGreaterThan(20);
});

test.each(['needed', 'edited'])('a long gap takes the notes of its reprise (%s)', (rebuild) => {
  const theme = [0, 4, 7, 12, 9, 5, 2, 11];
  const clean = melody([...theme, 3, 3, 8, 1, 6, ...theme]);
  const gap = [0.6, 1.4];
  const [result] = healed([silenced(clean, gap)], gap, {}, rebuild);
  expect(snrDb(result, clean, gap)).toBeGreaterThan(25);
});

test('a long gap with nothing like it elsewhere is interpolated as before', () => {
  const gap = [0.6, 1.4];
  const damaged = silenced(melody([0, 4, 7, 12, 9, 5, 2, 11, 20, 15, 23, 18, 13, 21]), gap);
  const [[borrowing], [plain]] = [true, false].map((borrows) =>
    healed([damaged], gap, { borrows }),
  );
  expect(differenceDb(borrowing, plain)).toBe(-Infinity);
  expect(energyDb(inGap(plain, gap))).toBeGreaterThan(0);
});
