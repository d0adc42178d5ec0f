import { expect, test } from 'vitest';
import { differenceDb, energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { EVERY_CHANNEL, rendered } from '../testing/edits.ts';

/** A path is a list of [seconds, hertz, pressure]. */
function tone(path, change = {}) {
  const points = path.map(([seconds, hertz, pressure = 1]) => ({ seconds, hertz, pressure }));
  const brush = { scale: 'linear', radiusSeconds: 0.01, radiusOnScale: 10, softness: 1 };
  const region = { shape: 'stroke', points, ...brush };
  const sound = { levelDb: -20, harmonics: 1, rollOffDb: 6 };
  return { ...EVERY_CHANNEL, kind: 'tone', region, ...sound, ...change };
}

const line = (hertz, change = {}) =>
  tone(
    [0.1, 0.9].map((seconds) => [seconds, hertz]),
    change,
  );
const silence = (sampleRate = RATE) => ({ sampleRate, channels: [new Float32Array(sampleRate)] });
const part = ({ sound: { channels, sampleRate } }, from = 0.25, to = 0.75) =>
  channels[0].subarray(from * sampleRate, to * sampleRate);

/** How far a tone is from `hertz`, by the drift of its phase between two overlapping stretches. */
function centsOff(samples, hertz, sampleRate = RATE) {
  const lag = Math.floor(samples.length / 4);
  const [early, late] = [0, lag].map((first) => {
    let [real, imaginary] = [0, 0];
    for (let n = 0; n < 3 * lag; n++) {
      const weighted = samples[first + n] * Math.sin((Math.PI * n) / (3 * lag)) ** 2;
      const angle = (2 * Math.PI * hertz * (first + n)) / sampleRate;
      real += weighted * Math.cos(angle);
      imaginary -= weighted * Math.sin(angle);
    }
    return Math.atan2(imaginary, real) / (2 * Math.PI);
  });
  const cycles = late - early - Math.round(late - early);
  return Math.abs(1200 * Math.log2(1 + (cycles * sampleRate) / lag / hertz));
}

const cases = ['gauss', 'hann', 'hamming', 'blackman'].flatMap((window) =>
  [
    [55, 44100],
    [82.4, 48000],
    [21, 44100],
    [160.4, 44100],
    [178.7, 44100],
    [440, 44100],
    [22010, 44100],
    [3777, 8000],
    [15012, 48000],
    [233, 96000],
  ].map(([hertz, sampleRate]) => ({ window, hertz, sampleRate })),
);

test.each(cases)(
  'a line at $hertz Hz sounds in tune and at its level ($window, $sampleRate Hz)',
  ({ window, hertz, sampleRate }) => {
    const result = rendered(silence(sampleRate), { window }, [line(hertz)]);
    const samples = part(result);
    expect(centsOff(samples, hertz, sampleRate)).toBeLessThan(5);
    expect(Math.abs(levelDb(samples, hertz, sampleRate) + 20)).toBeLessThan(1);
    expect(result.errorDb).toBeLessThan(-25);
  },
);

test('harmonics fall by the roll-off, and those past half the rate do not fold back', () => {
  const samples = part(rendered(silence(), {}, [line(5000, { harmonics: 8, rollOffDb: 9 })]));
  expect(levelDb(samples, 10000)).toBeCloseTo(-29, 0);
  expect(levelDb(samples, 20000)).toBeCloseTo(-38, 0);
  expect(levelDb(samples, RATE - 25000)).toBeLessThan(-100);
});

test('half the pressure gives half the amplitude', () => {
  const light = tone([0.1, 0.9].map((seconds) => [seconds, 700, 0.5]));
  expect(levelDb(part(rendered(silence(), {}, [light])), 700)).toBeCloseTo(-26, 0);
});

test('a glide drawn backwards passes through its middle frequency', () => {
  const result = rendered(silence(), {}, [
    tone([
      [0.9, 2000],
      [0.1, 1000],
    ]),
  ]);
  const middle = part(result, 0.49, 0.51);
  expect(levelDb(middle, 1500)).toBeCloseTo(-20, 0);
  expect(centsOff(middle, 1500)).toBeLessThan(5);
  expect(result.errorDb).toBeLessThan(-25);
});

test('a path that turns round sounds as two voices, and a click as a short tone', () => {
  const hairpin = tone([
    [0.1, 500],
    [0.9, 500],
    [0.9, 900],
    [0.1, 900],
  ]);
  const samples = part(rendered(silence(), {}, [hairpin]), 0.2, 0.5);
  for (const hertz of [500, 900]) expect(levelDb(samples, hertz)).toBeCloseTo(-20, 0);
  const dab = rendered(silence(), {}, [tone([[0.5, 800]])]);
  expect(levelDb(part(dab, 0.47, 0.53), 800)).toBeCloseTo(-20, 0);
});

test('where edited, a tone is added to the sound and nothing else changes', () => {
  const source = tones(1, 1000);
  const settings = { rebuild: 'edited' };
  const [alone] = rendered(
    mono(RATE, () => 0),
    settings,
    [line(1030)],
  ).sound.channels;
  const [both] = rendered(source, settings, [line(1030)]).sound.channels;
  expect(energyDb(alone)).toBeGreaterThan(20);
  const added = both.map((sample, n) => sample - source.channels[0][n]);
  expect(differenceDb(added, alone)).toBeLessThan(-60);
});
