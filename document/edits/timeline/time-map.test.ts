import { expect, test } from 'vitest';
import { readerOf } from '../../../dsp/sound.ts';
import { soundIn } from '../../testing/apply-edits.ts';
import { copyMixEdit } from '../mix.ts';
import { stretchEdit } from '../stretch.ts';
import { amplifyEdit } from '../waveform/amplify.ts';
import { deleteEdit, trimEdit } from './cut.ts';
import { silenceEdit } from './insert.ts';
import { alignedOriginal, mapSpan, mapTime } from './time-map.ts';

const source = { sampleRate: 1000, channelCount: 1, length: 10_000 };
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const chain = [deleteEdit(span(1, 3)), stretchEdit(2), silenceEdit(4, 1), trimEdit(span(1, 15))];

test.each([
  [0.75, 0.5],
  [3.5, 2],
  [5, 6],
])('%f s of the source is heard at %f s, and is found from there', (original, heard) => {
  expect(mapTime(source, [], chain, original)).toBeCloseTo(heard, 9);
  expect(mapTime(source, chain, [], heard)).toBeCloseTo(original, 9);
});

test('a time whose sound is gone goes to the cut', () => {
  expect([0.1, 2, 9.5].map((time) => mapTime(source, [], chain, time))).toEqual([0, 1, 14]);
  expect(mapTime(source, chain, [], 3.5)).toBe(4);
});

test('a span keeps what is left of it, and takes in nothing that it only touches', () => {
  expect(mapSpan(source, [], chain, span(2, 4))).toEqual(span(1, 3));
  expect(mapSpan(source, [], chain, span(1, 3))).toBeNull();
  expect(mapSpan(source, chain, [], span(0, 1))).toEqual(span(0.5, 1));
  expect(mapSpan(source, chain, [], span(1, 3))).toEqual(span(3, 4));
});

test('a time in inserted silence is found again by the id of its edit', () => {
  const pause = { ...silenceEdit(5, 2), id: 'e1' };
  expect(mapTime(source, [pause], [deleteEdit(span(0, 1)), { ...pause, atSeconds: 4 }], 6)).toBe(5);
});

test('a mix moves nothing, and the end that it adds follows a cut', () => {
  const mix = copyMixEdit(1000);
  expect(mapTime(source, [], [mix], 5)).toBe(5);
  expect(mapSpan(source, [], [mix], span(9, 10))).toEqual(span(9, 10));
  expect(mapTime(source, [mix], [mix, deleteEdit(span(0, 2))], 10.5)).toBe(8.5);
});

test('the aligned original is cut like the result, but neither stretched nor changed', () => {
  const clock = readerOf({ ...source, channels: [new Float32Array(10_000).map((_, n) => n)] });
  expect(alignedOriginal(clock, [stretchEdit(2), amplifyEdit(6)])).toBe(clock);
  const [aligned] = soundIn(alignedOriginal(clock, [amplifyEdit(6), ...chain])).channels;
  expect(aligned.length).toBe(7000);
  expect([250, 1000, 1750, 3000].map((n) => aligned[n])).toEqual([750, 3500, 0, 5000]);
});
