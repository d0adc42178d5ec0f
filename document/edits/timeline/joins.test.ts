import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readerOf, type Sound, type SoundReader } from '../../../dsp/sound.ts';
import { differenceDb, levelDb } from '../../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../../dsp/testing/signals.ts';
import { soundIn } from '../../testing/apply-edits.ts';
import { kindOf, type TimelineEdit } from '../edit.ts';
import { deleteEdit, trimEdit } from './cut.ts';
import { pasteEdit, silenceEdit } from './insert.ts';
import { inputUnder, joinsIn, partsReader } from './joins.ts';
import type { Part } from './kind.ts';

function edited(sound: Sound, edit: TimelineEdit, clip = sound) {
  const reader = { ...readerOf(sound), attachments: { clip: readerOf(clip) } };
  return soundIn(partsReader(kindOf(edit).parts(edit, reader), reader)).channels;
}
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const steepest = (x: Float32Array) =>
  x.reduce((most, sample, n) => Math.max(most, Math.abs(sample - (x[n - 1] ?? sample))), 0);

test('a trim is an exact copy', () => {
  const sound = noise(10_000);
  expect(edited(sound, trimEdit(span(0.1, 0.2)))[0]).toEqual(sound.channels[0].slice(4410, 8820));
});

test('a deletion from crest to trough makes no step', () => {
  const sound = tones(0.5, 100);
  const [result] = edited(sound, deleteEdit(span(0.1025, 0.2075)));
  expect(result.length).toBe(22050 - (9151 - 4520));
  expect(steepest(result)).toBeLessThan(1.5 * steepest(sound.channels[0]));
});

test('a deleted click is not heard in the join, and the tones run on through it', () => {
  const sound = tones(0.5, 500, 1300);
  sound.channels[0].fill(1, 0.2 * RATE, 0.21 * RATE);
  const [result] = edited(sound, deleteEdit(span(0.2, 0.21)));
  expect(differenceDb(result, tones(0.49, 500, 1300).channels[0])).toBeLessThan(-80);
});

test('inserted silence is silent to its ends, and the sound fades around it', () => {
  const [result] = edited(
    mono(8820, () => 1),
    silenceEdit(0.1, 0.05),
  );
  expect(result.length).toBe(8820 + 2205);
  expect(new Set(result.subarray(4410, 4410 + 2205))).toEqual(new Set([0]));
  expect(steepest(result)).toBeLessThan(0.004);
});

test('silence before or after the sound leaves its attack and its end alone', () => {
  const sound = noise(4410);
  expect(edited(sound, silenceEdit(0, 0.1))[0].slice(4410)).toEqual(sound.channels[0]);
  expect(edited(sound, silenceEdit(0.1, 0.1))[0].slice(0, 4410)).toEqual(sound.channels[0]);
});

test('a mono paste at another rate keeps its pitch and length, and fills both channels', () => {
  const clip = { ...tones(0.25, 2000), sampleRate: RATE / 2 };
  const stereo = { sampleRate: RATE, channels: [0, 1].map(() => new Float32Array(8820)) };
  const [left, right] = edited(stereo, pasteEdit(0.1, 'clip', clip), clip);
  expect(left.length).toBe(8820 + 22050);
  expect(levelDb(left.subarray(5000, 25_000), 1000)).toBeCloseTo(-12, 0);
  expect(right).toEqual(left);
});

test('a paste whose sound is missing is refused by name', () => {
  expect(() => edited(noise(100), pasteEdit(0, 'gone', noise(100)))).toThrow(/“gone” is missing/);
});

test('any span of any parts reads only what it declares, and is a copy outside the joins', () => {
  const [source, clip] = [1, 2].map((seed) => ({ ...noise(1000, seed), sampleRate: 4000 }));
  const length = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 400 }));
  const part: fc.Arbitrary<Part> = fc.oneof(
    fc.record({ from: fc.constant('input' as const), start: fc.nat(600), length }),
    fc.record({ from: fc.constant('silence' as const), length }),
    fc.record({ from: fc.constant('attachment' as const), name: fc.constant('clip'), length }),
  );
  const parts = fc.array(part, { minLength: 1, maxLength: 5 });
  const property = fc.property(parts, fc.nat(900), length, (parts, position, count) => {
    const input = { ...readerOf(source), attachments: { clip: readerOf(clip) } };
    const [whole] = soundIn(partsReader(parts, input)).channels;
    const plain = parts.flatMap((each) => {
      if (each.from === 'silence') return Array<number>(each.length).fill(0);
      if (each.from === 'attachment') return [...clip.channels[0].subarray(0, each.length)];
      return [...source.channels[0].subarray(each.start, each.start + each.length)];
    });
    const joins = joinsIn(parts, input);
    joins.slice(1).forEach(({ start }, n) => expect(start).toBeGreaterThanOrEqual(joins[n].end));
    for (const { start, end } of joins) expect(end - start).toBeLessThanOrEqual(40);
    const isCopied = (_: number, n: number) =>
      !joins.some(({ start, end }) => start <= n && n < end);
    expect([...whole].filter(isCopied)).toEqual(plain.filter(isCopied));
    expect(whole.every((sample) => Math.abs(sample) <= 0.5)).toBe(true);

    const start = position % whole.length;
    const end = Math.min(start + count, whole.length);
    const declared = new Float32Array(1000).fill(NaN);
    for (const under of inputUnder(parts, input, { start, end })) {
      declared.set(source.channels[0].subarray(under.start, under.end), under.start);
    }
    const partial: SoundReader = { ...input, ...readerOf({ ...source, channels: [declared] }) };
    const piece = new Float32Array(end - start).fill(9);
    partsReader(parts, partial).read(0, start, piece);
    expect(piece).toEqual(whole.slice(start, end));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
