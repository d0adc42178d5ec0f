import { expect, test } from 'vitest';
import { defaultKernels } from '../../../dsp/kernels/default.ts';
import { uniform } from '../../../dsp/random.ts';
import { DEFAULT_SETTINGS } from '../../settings.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { differenceDb, energyDb, levelDb } from '../../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../../dsp/testing/signals.ts';
import { render } from '../../render.ts';
import { fileMixEdit } from '../mix.ts';
import { box, EVERY_CHANNEL, rendered } from '../../testing/edits.ts';
import { DEFAULT_GABOR } from '../../../dsp/transform/settings.ts';
import { createStft } from '../../../dsp/transform/stft.ts';
import { samplesUnder } from '../../../dsp/transform/grid.ts';
import { kindOf } from '../edit.ts';
import { axesOf, traceBack } from '../layout.ts';
import { hull } from '../../../dsp/spans.ts';
import { targetOf } from '../target.ts';

const heal = (region) => ({ ...EVERY_CHANNEL, kind: 'heal', region });
const gap = ([startSeconds, endSeconds]) => heal(box({ startSeconds, endSeconds }));
const healed = (source, edits) => rendered(source, { rebuild: 'edited' }, edits).sound.channels[0];
const cut = (samples, [from, to], rate = RATE) =>
  samples.subarray(Math.round(from * rate), Math.round(to * rate));
const CHORD = tones(0.8, 220, 331, 1570);
const snrDb = (result, span, rate) =>
  -differenceDb(cut(result, span, rate), cut(CHORD.channels[0], span, rate));

function spoilt({ sampleRate, channels }, spans, seed = 1) {
  const samples = channels[0].slice();
  for (const span of spans) {
    const part = cut(samples, span, sampleRate);
    part.set(part.map((_, n) => 2 * uniform(seed, n) - 1));
  }
  return { sampleRate, channels: [samples] };
}

test('a heal takes nothing from its gap and changes nothing further than a window away', () => {
  const span = [0.4, 0.42];
  const [one, other] = [1, 2].map((seed) => healed(spoilt(CHORD, [span], seed), [gap(span)]));
  expect(differenceDb(one, other)).toBeLessThan(-100);
  expect(snrDb(one, span)).toBeGreaterThan(50);
  const changed = [...one.keys()].filter((n) => one[n] !== CHORD.channels[0][n]);
  expect(changed[0]).toBeGreaterThanOrEqual(0.4 * RATE - 2048);
  expect(changed.at(-1)).toBeLessThan(0.42 * RATE + 2048);
});

test.each([
  [
    'at both ends of the file',
    RATE,
    [
      [0, 0.02],
      [0.78, 0.8],
    ],
  ],
  [
    'close together',
    RATE,
    [
      [0.4, 0.41],
      [0.425, 0.43],
      [0.37, 0.38],
    ],
  ],
  ['at 8 kHz', 8000, [[2, 2.05]]],
  ['at 96 kHz', 96000, [[0.2, 0.21]]],
])('gaps %s heal', (_, sampleRate, spans) => {
  const result = healed(spoilt({ ...CHORD, sampleRate }, spans), spans.map(gap));
  for (const span of spans) expect(snrDb(result, span, sampleRate)).toBeGreaterThan(35);
});

test('a click in silence heals to silence', () => {
  const span = [0.1, 0.11];
  expect(
    energyDb(
      healed(
        spoilt(
          mono(9000, () => 0),
          [span],
        ),
        [gap(span)],
      ),
    ),
  ).toBeLessThan(-90);
});

test.each([0.05, 0.6])('a gap of %f s in noise is filled at the level of the noise', (seconds) => {
  const span = [0.3, 0.3 + seconds];
  const source = noise(1.2 * RATE, 7);
  const result = healed(spoilt(source, [span]), [gap(span)]);
  expect(
    Math.abs(energyDb(cut(result, span)) - energyDb(cut(source.channels[0], span))),
  ).toBeLessThan(2);
});

test('a heal follows an earlier change of level', () => {
  const span = [0.4, 0.42];
  const quieter = { ...EVERY_CHANNEL, kind: 'gain', region: box({}), gainDb: -20 };
  const result = healed(spoilt(CHORD, [span]), [quieter, gap(span)]);
  expect(
    snrDb(
      result.map((sample) => 10 * sample),
      span,
    ),
  ).toBeGreaterThan(40);
});

const SPAN = [0.4, 0.42];
const TONE = {
  ...EVERY_CHANNEL,
  kind: 'tone',
  region: {
    shape: 'stroke',
    points: [0.1, 0.7].map((seconds) => ({ seconds, hertz: 4000, pressure: 1 })),
    ...{ scale: 'linear', radiusSeconds: 0.01, radiusOnScale: 50, softness: 0 },
  },
  ...{ levelDb: -12, harmonics: 1, rollOffDb: 0 },
};
const PASTE = {
  ...EVERY_CHANNEL,
  kind: 'copy',
  region: box({ startSeconds: 0, endSeconds: 0.3, lowHz: 1400, highHz: 1700 }),
  ...{ anchor: 'source', shiftSeconds: 0.26, shiftHz: 2430, removal: 0 },
};
const OTHER = tones(1.4, 4000);
const MIX = { ...fileMixEdit('other', OTHER), sum: 'plain' };

function withOther(source, edits) {
  const settings = { ...DEFAULT_SETTINGS, rebuild: 'edited' };
  return render({ source, attachments: { other: OTHER }, settings, edits }).sound.channels[0];
}

test.each([
  ['a tone', TONE, SPAN],
  ['a mix', MIX, SPAN],
  ['a quiet mix', { ...MIX, gainDb: -20 }, SPAN],
  ['a mix that outlasts the source', MIX, [1.1, 1.12]],
])('a heal continues the waveform of %s that was added before it', (_, addition, span) => {
  const intact = withOther(CHORD, [addition]);
  const result = withOther(spoilt(CHORD, [span]), [addition, gap(span)]);
  expect(differenceDb(cut(result, span), cut(intact, span))).toBeLessThan(-35);
});

test('a heal continues a band that was pasted before it', () => {
  const [intact, result] = [[PASTE], [PASTE, gap(SPAN)]].map((edits) => healed(CHORD, edits));
  expect(levelDb(cut(intact, SPAN), 4000)).toBeGreaterThan(-13);
  expect(differenceDb(cut(result, SPAN), cut(intact, SPAN))).toBeLessThan(-35);
});

test('a heal removes a click that a paste has brought into silence', () => {
  const clean = mono(2 * RATE, (n) => CHORD.channels[0][n] ?? 0);
  const region = box({ startSeconds: 0, endSeconds: 0.8 });
  const paste = { ...PASTE, region, shiftSeconds: (172 * 256) / RATE, shiftHz: 0 };
  const span = SPAN.map((seconds) => seconds + paste.shiftSeconds);
  const result = healed(spoilt(clean, [SPAN]), [paste, gap(span)]);
  expect(differenceDb(cut(result, span), cut(CHORD.channels[0], SPAN))).toBeLessThan(-35);
});

test('a heal removes a click that a mix has brought', () => {
  const settings = { ...DEFAULT_SETTINGS, rebuild: 'edited' };
  const attachments = { other: spoilt(OTHER, [SPAN]) };
  const { sound } = render({ source: CHORD, attachments, settings, edits: [MIX, gap(SPAN)] });
  const intact = withOther(CHORD, [MIX]);
  expect(differenceDb(cut(sound.channels[0], SPAN), cut(intact, SPAN))).toBeLessThan(-35);
});

test.each([
  ['a mix of magnitudes', [{ ...MIX, sum: 'magnitudes' }, gap(SPAN)], 1],
  ['a mix and a stretch', [MIX, gap(SPAN), { ...EVERY_CHANNEL, kind: 'stretch', ratio: 2 }], 2],
])('a heal keeps the level of both sounds in %s', (_, edits, ratio) => {
  const span = [0.39 * ratio, 0.43 * ratio];
  const result = cut(withOther(spoilt(CHORD, [SPAN]), edits), span);
  for (const hertz of [1570, 4000]) expect(Math.abs(levelDb(result, hertz) + 12)).toBeLessThan(2);
});

test.each([0.05, 0.6])('in Repair, a gap of %f s keeps its level and its antiphase', (seconds) => {
  const span = [0.3, 0.3 + seconds];
  const clean = noise(1.2 * RATE, 7);
  const [left] = spoilt(clean, [span]).channels;
  const source = { sampleRate: RATE, channels: [left, left.map((sample) => -sample)] };
  const { sound } = rendered(source, { rebuild: 'needed', linkChannels: true }, [gap(span)]);
  const [one, other] = sound.channels.map((samples) => cut(samples, span));
  expect(Math.abs(energyDb(one) - energyDb(cut(clean.channels[0], span)))).toBeLessThan(2);
  expect(
    differenceDb(
      one,
      other.map((sample) => -sample),
    ),
  ).toBeLessThan(-40);
});

test('in Repair, a heal continues a tone that an earlier step has added', () => {
  const repaired = (source, edits) => rendered(source, { rebuild: 'needed' }, edits).sound;
  const [intact] = repaired(CHORD, [TONE]).channels;
  const [result] = repaired(spoilt(CHORD, [SPAN]), [TONE, gap(SPAN)]).channels;
  expect(differenceDb(cut(result, SPAN), cut(intact, SPAN))).toBeLessThan(-35);
});

test('a heal sees a tone on the hexagonal Gabor lattice too', () => {
  const settings = { rebuild: 'edited', gabor: { ...DEFAULT_GABOR, lattice: 'hex' } };
  const [intact] = rendered(CHORD, settings, [TONE]).sound.channels;
  const [result] = rendered(spoilt(CHORD, [SPAN]), settings, [TONE, gap(SPAN)]).sound.channels;
  expect(differenceDb(cut(result, SPAN), cut(intact, SPAN))).toBeLessThan(-25);
});

test('a heal reads no samples but those under the frames that it declares', () => {
  const kernels = defaultKernels();
  kernels.scoped(() => {
    const transform = createStft(kernels, DEFAULT_SETTINGS);
    const [edit, frames] = [gap([2, 2.3]), { start: 345, end: 346 }];
    const [source, axes] = [readerOf(noise(5 * RATE)), axesOf(transform.grid, RATE)];
    const [seen] = traceBack([{ edit, axes }], frames, { channel: 0, sound: frames }).involved[0]
      .seen;
    const declared = samplesUnder(transform.grid, hull(seen, kindOf(edit).reads(edit, axes, seen)));
    const read = (channel, start, out) => {
      expect(start).toBeGreaterThanOrEqual(declared.start);
      expect(start + out.length).toBeLessThanOrEqual(declared.end);
      source.read(channel, start, out);
    };
    expect(targetOf(transform, { ...source, read }, [edit], 0, frames).marks[0]).not.toBeNull();
  });
});

test('a stroke along a gliding whistle removes it and keeps the tone that it crosses', () => {
  const clean = tones(1.4, 3000).channels[0];
  const source = mono(clean.length, (n) => {
    const t = n / RATE - 0.2;
    const level = t > 0 && t < 1 ? 0.3 * Math.min(1, 50 * t, 50 * (1 - t)) : 0;
    return clean[n] + level * Math.sin(2 * Math.PI * (2000 * t + 1000 * t * t));
  });
  const points = [0, 1].map((t) => ({ seconds: 0.2 + t, hertz: 2000 + 2000 * t, pressure: 1 }));
  const brush = { scale: 'linear', radiusSeconds: 0.03, radiusOnScale: 120, softness: 0.2 };
  const result = healed(source, [heal({ shape: 'stroke', points, ...brush })]);
  expect(levelDb(cut(result, [0.39, 0.41]), 2400)).toBeLessThan(-45);
  expect(levelDb(cut(result, [0.99, 1.01]), 3600)).toBeLessThan(-45);
  expect(levelDb(cut(result, [0.68, 0.72]), 3000)).toBeGreaterThan(-18);
});

test('a region with no surroundings leaves the sound as it is', () => {
  expect(healed(CHORD, [heal(box({}))])).toEqual(CHORD.channels[0]);
  const short = tones(0.1, 440);
  expect(healed(short, [gap([0, 0.1])])).toEqual(short.channels[0]);
});

test.each([0.02, 0.5])('a heal of %f s is the same whichever frames are asked for', (seconds) => {
  const kernels = defaultKernels();
  const frame50 = (frames) =>
    kernels.scoped(() => {
      const transform = createStft(kernels, DEFAULT_SETTINGS);
      const segment = targetOf(
        transform,
        readerOf(noise(RATE)),
        [gap([0.28, 0.28 + seconds])],
        0,
        frames,
      );
      return segment.magnitudes.rows[50 - frames.start].slice();
    });
  expect(frame50({ start: 50, end: 51 })).toEqual(frame50({ start: 0, end: 170 }));
});
