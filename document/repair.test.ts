import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Sound } from '../dsp/sound.ts';
import { differenceDb, energyDb } from '../dsp/testing/measure.ts';
import { noise, RATE, tones } from '../dsp/testing/signals.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { EDIT_KINDS } from './edits/edit.ts';
import { InputError, render } from './index.ts';
import { box, EVERY_CHANNEL } from './testing/edits.ts';

const at = (seconds: number) => Math.round(seconds * RATE);
const edit = (kind: string, fields: object) => ({ kind, ...EVERY_CHANNEL, ...fields });
const transformOf = (fftSize: number) => ({
  window: 'gauss',
  fftSize,
  hop: fftSize / 8,
  gabor: null,
});
const stereoNoise = (seconds: number): Sound => ({
  sampleRate: RATE,
  channels: [1, 2].map((seed) => noise(at(seconds), seed).channels[0]),
});

const CLIP_SECONDS = 0.1;
const attachments = { clip: noise(at(CLIP_SECONDS), 3) };

function repair(source: Sound, edits: object[], settings = {}) {
  return render({ source, edits, attachments, settings: { rebuild: 'needed', ...settings } });
}

/** The index of the first sample whose bits differ, or −1. */
function firstDifference(actual: Float32Array, expected: Float32Array) {
  expect(actual.length).toBe(expected.length);
  return actual.findIndex((sample, i) => !Object.is(sample, expected[i]));
}

const regional =
  (fields = {}) =>
  (span) => ({ region: box({ ...span, lowHz: 300, highHz: 5000 }), ...fields });

/** For each kind that works on a span of time, the fields of an edit of that span. */
const LOCAL_KINDS = {
  erase: regional({ strength: 1 }),
  gain: regional({ gainDb: 9 }),
  draw: regional({ levelDb: -20 }),
  heal: regional(),
  copy: regional({ anchor: 'destination', shiftSeconds: 0.05, shiftHz: 200, removal: 0 }),
  smooth: regional({ strength: 1, spreadMs: 30, spreadHz: 100 }),
  spray: regional({ levelDb: -20, seed: 5 }),
  reveal: regional(),
  forget: regional(),
  rotate: regional({ degrees: 90 }),
  scramble: regional({ amount: 1, seed: 5 }),
  tone: ({ startSeconds, endSeconds }) => ({
    region: {
      shape: 'stroke',
      points: [startSeconds, endSeconds].map((seconds) => ({ seconds, hertz: 700, pressure: 1 })),
      scale: 'linear',
      radiusSeconds: 1e-4,
      radiusOnScale: 20,
      softness: 0,
    },
    levelDb: -12,
    harmonics: 3,
    rollOffDb: 6,
  }),
  mix: ({ startSeconds }) => ({
    file: { attachment: 'clip', seconds: CLIP_SECONDS },
    delayMs: 1000 * startSeconds,
    gainDb: 0,
    sum: 'magnitudes',
  }),
  amplify: (span) => ({ gainDb: -6, span }),
  declick: (span) => ({ sensitivity: 50, span }),
  fade: (span) => ({ direction: 'out', ...span, curve: 'cosine' }),
};

/** These need damage to mend, so edits/waveform/restoring.test.ts holds them to the same property. */
const RESTORING_KINDS = ['declip', 'dehum', 'dehiss', 'voice'];

/** For each kind that moves sound: an edit, and which input samples [start, end) land at `to`. */
const TIMELINE_KINDS = {
  trim: (span, start, end) => ({ fields: span, runs: [{ start, end, to: 0 }] }),
  delete: (span, start, end) => ({ fields: span, runs: aroundJoin(start, end, start) }),
  silence: ({ startSeconds }, start) => ({
    fields: { atSeconds: startSeconds, seconds: CLIP_SECONDS },
    runs: aroundJoin(start, start, start + at(CLIP_SECONDS)),
  }),
  paste: ({ startSeconds }, start) => ({
    fields: { atSeconds: startSeconds, attachment: 'clip', seconds: CLIP_SECONDS },
    runs: aroundJoin(start, start, start + at(CLIP_SECONDS)),
  }),
};

function aroundJoin(leftEnd: number, rightStart: number, to: number) {
  const margin = at(0.1);
  return [
    { start: 0, end: Math.max(leftEnd - margin, 0), to: 0 },
    { start: rightStart + margin, end: Infinity, to: to + margin },
  ];
}

/** These span all of time, so only another channel is far from them. */
const CHANNEL_KINDS = {
  denoise: { profile: box({ startSeconds: 0, endSeconds: 0.2 }), reductionDb: 12, thresholdDb: 6 },
  split: { tonalDb: 0, percussiveDb: -12 },
  picture: {
    width: 2,
    pixels: '~##~',
    seconds: 0.2,
    lowHz: 500,
    highHz: 900,
    scale: 'linear',
    levelDb: -30,
    rangeDb: 40,
  },
  normalize: { peakDb: -9 },
  loudness: { targetLufs: -30, ceilingDb: -1 },
};

/** These replace every sample of every channel. */
const GLOBAL_KINDS = { stretch: { ratio: 1.3 }, pitch: { semitones: 3 } };

test('no edit gives the input bit for bit, and rebuilds no phase', () => {
  const source = stereoNoise(0.5);
  source.channels[0].set([-0, 1e-42, 3.5]);
  const { sound, errorDb } = repair(source, []);
  expect(sound.channels.map((samples, c) => firstDifference(samples, source.channels[c]))).toEqual([
    -1, -1,
  ]);
  expect(errorDb).toBeNull();
});

test.each([
  ['the samples', edit('amplify', { gainDb: -6, span: null })],
  ['the spectrogram', edit('gain', { gainDb: -6, region: box({}) })],
])('a gain of −6 dB on %s equals the product to −100 dB', (_, gain) => {
  const source = noise(at(0.5));
  const product = source.channels[0].map((sample) => sample * 10 ** (-6 / 20));
  expect(differenceDb(repair(source, [gain]).sound.channels[0], product)).toBeLessThan(-100);
});

test('lowering the band of one of two tones by 12 dB gives the exact waveform to −50 dB', () => {
  // The tones swell and die away, as an abrupt start would put each of them in every band.
  const twoTones = (gain: number) => {
    const [low, high] = [440, 3000].map((hertz) => tones(1, hertz).channels[0]);
    return low.map((sample, i) => (sample + gain * high[i]) * Math.sin((Math.PI * i) / RATE));
  };
  const lower = edit('gain', { gainDb: -12, region: box({ lowHz: 2500, highHz: 3500 }) });
  const { sound } = repair({ sampleRate: RATE, channels: [twoTones(1)] }, [lower]);
  expect(differenceDb(sound.channels[0], twoTones(10 ** (-12 / 20)))).toBeLessThan(-50);
});

describe('samples far from an edit are bit-identical', () => {
  const source = stereoNoise(0.6);
  // Any span then holds a click for Declick to change.
  for (const samples of source.channels) {
    for (let n = 0, step = 0.05; n < samples.length; n += at((step += 0.004))) samples[n] += 8;
  }
  const spans = fc
    .record({
      start: fc.integer({ min: 0, max: at(0.35) }),
      length: fc.integer({ min: at(CLIP_SECONDS), max: at(0.2) }),
    })
    .map(({ start, length }) => ({ start, end: start + length }));
  const inSeconds = ({ start, end }) => ({ startSeconds: start / RATE, endSeconds: end / RATE });

  test('for every kind of edit but an array and a layer, which change no samples', () => {
    const covered = { ...LOCAL_KINDS, ...TIMELINE_KINDS, ...CHANNEL_KINDS, ...GLOBAL_KINDS };
    expect([...Object.keys(covered), ...RESTORING_KINDS, 'array', 'layer'].sort()).toEqual(
      Object.keys(EDIT_KINDS).sort(),
    );
  });

  test.each(Object.keys(LOCAL_KINDS).map((kind, seed) => [kind, seed]))(
    'one window from %s',
    (kind, seed) => {
      const property = fc.property(
        spans,
        fc.constantFrom(256, 1024, 4096),
        fc.boolean(),
        (span, fftSize, linkChannels) => {
          const made = edit(kind, {
            ...LOCAL_KINDS[kind](inSeconds(span)),
            transform: transformOf(fftSize),
          });
          const { sound } = repair(source, [made], { linkChannels });
          const near = [Math.max(span.start - fftSize, 0), span.end + fftSize];
          sound.channels.forEach((samples, channel) => {
            const input = source.channels[channel];
            expect(
              firstDifference(samples.slice().fill(0, ...near), input.slice().fill(0, ...near)),
            ).toBe(-1);
            // Repair throws no phase away, so there is none to reveal or to forget again.
            if (kind !== 'reveal' && kind !== 'forget')
              expect(firstDifference(samples, input)).not.toBe(-1);
          });
        },
      );
      fc.assert(property, { seed, numRuns: 3, endOnFailure: true });
    },
  );

  test.each(Object.keys(TIMELINE_KINDS))('0.1 s from the joins of %s', (kind) => {
    const property = fc.property(spans, (span) => {
      const { fields, runs } = TIMELINE_KINDS[kind](inSeconds(span), span.start, span.end);
      repair(source, [edit(kind, fields)]).sound.channels.forEach((samples, channel) => {
        for (const { start, end, to } of runs) {
          const kept = source.channels[channel].subarray(start, end);
          expect(firstDifference(samples.subarray(to, to + kept.length), kept)).toBe(-1);
        }
      });
    });
    fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
  });

  test.each(Object.entries(CHANNEL_KINDS))('in the channel that %s leaves out', (kind, fields) => {
    const [left, right] = repair(source, [edit(kind, { ...fields, channel: 1 })]).sound.channels;
    expect(firstDifference(left, source.channels[0])).toBe(-1);
    expect(firstDifference(right, source.channels[1])).not.toBe(-1);
  });
});

test('a heal at FFT 512 outlasts an erase at FFT 8192 and any change of the view', () => {
  const source = tones(1.5, 440, 3000);
  source.channels[0].fill(0, at(0.3), at(0.31));
  const heal = edit('heal', {
    region: box({ startSeconds: 0.3, endSeconds: 0.31 }),
    transform: transformOf(512),
  });
  const region = box({ startSeconds: 1, endSeconds: 1.2, lowHz: 2800, highHz: 3200 });
  const erase = edit('erase', { region, strength: 1, transform: transformOf(8192) });
  const [healed] = repair(source, [heal], transformOf(512)).sound.channels;
  const [both] = repair(source, [heal, erase], transformOf(8192)).sound.channels;
  const [viewed] = repair(source, [heal, erase], transformOf(256)).sound.channels;

  expect(energyDb(healed.subarray(at(0.3), at(0.31)))).toBeGreaterThan(
    energyDb(healed.subarray(0, at(0.01))) - 3,
  );
  expect(firstDifference(both, healed)).toBeGreaterThanOrEqual(at(1) - 8192);
  expect(firstDifference(viewed, both)).toBe(-1);
});

describe('the stereo image', () => {
  const excerpt = (name: string) =>
    readWav(readFileSync(`public/samples/${name}.wav`)).sound.channels[0].slice(at(0.5), at(0.85));
  const [guitar, speech] = ['guitar', 'speech'].map(excerpt);
  const dot = (a: Float32Array, b: Float32Array) =>
    a.reduce((sum, value, i) => sum + value * b[i], 0);
  const span = { startSeconds: 0.1, endSeconds: 0.3 };
  const fieldsByKind = {
    ...Object.fromEntries(
      Object.entries(LOCAL_KINDS).map(([kind, fields]) => [kind, fields(span)]),
    ),
    ...Object.fromEntries(
      Object.entries(TIMELINE_KINDS).map(([kind, make]) => [kind, make(span, 0, 0).fields]),
    ),
    ...CHANNEL_KINDS,
    ...GLOBAL_KINDS,
    mix: { file: null, delayMs: 20, gainDb: 0, sum: 'magnitudes' },
    paste: { atSeconds: 0.2, attachment: 'clip', seconds: 0.35 },
  };

  test.each(Object.entries(fieldsByKind))('stays in antiphase through %s', (kind, fields) => {
    const source = { sampleRate: RATE, channels: [guitar, guitar.map((sample) => -sample)] };
    const project = { source, edits: [edit(kind, fields)], attachments: { clip: source } };
    const [left, right] = render({ ...project, settings: { rebuild: 'needed' } }).sound.channels;
    expect(dot(left, right) / Math.sqrt(dot(left, left) * dot(right, right))).toBeLessThan(-0.99);
  });

  test.each([0.7, 1.5])('keeps side against mid within 1 dB through a stretch by %f', (ratio) => {
    const sideToMidDb = ([left, right]: Float32Array[]) =>
      energyDb(left.map((sample, i) => sample - right[i])) -
      energyDb(left.map((sample, i) => sample + right[i]));
    const channels = [0.1, -0.1].map((width) =>
      guitar.map((sample, i) => sample + width * speech[i]),
    );
    const { sound } = repair({ sampleRate: RATE, channels }, [edit('stretch', { ratio })]);
    expect(Math.abs(sideToMidDb(sound.channels) - sideToMidDb(channels))).toBeLessThan(1);
  });
});

test.each([
  ['delete', { startSeconds: 0, endSeconds: 1 }, /no sound|whole sound/],
  ['trim', { startSeconds: 2, endSeconds: 3 }, /outside the sound/],
  ['trim', { startSeconds: 0.5, endSeconds: 0.5 }, /no sound/],
  [
    'fade',
    { direction: 'in', startSeconds: 0, endSeconds: 5, curve: 'cosine' },
    /outside the sound/,
  ],
  ['fade', { direction: 'in', startSeconds: 0, endSeconds: 1, curve: 'wavy' }, /curve/],
  ['amplify', { gainDb: NaN, span: null }, /gain/],
  ['erase', { region: box({}), strength: 1, transform: transformOf(16) }, /FFT size/],
])(
  'a %s that cannot be made is refused with its cause, and changes nothing (%#)',
  (kind, fields, cause) => {
    const source = noise(RATE);
    const attempt = () => repair(source, [edit(kind, fields)]);
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(cause);
    expect(firstDifference(source.channels[0], noise(RATE).channels[0])).toBe(-1);
  },
);
