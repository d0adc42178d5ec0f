import { expect, test } from 'vitest';
import type { Edit } from '../../document/edits/edit.ts';
import { pitchEdit } from '../../document/edits/pitch.ts';
import { stretchEdit } from '../../document/edits/stretch.ts';
import { deleteEdit, trimEdit } from '../../document/edits/timeline/cut.ts';
import { silenceEdit } from '../../document/edits/timeline/insert.ts';
import { fadeEdit } from '../../document/edits/waveform/fade.ts';
import { normalizeEdit } from '../../document/edits/waveform/normalize.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { box, EVERY_CHANNEL } from '../../document/testing/edits.ts';
import { extentsIn } from './edit-extent.ts';

const source = { sampleRate: 8000, channels: [new Float32Array(80_000)] };
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const extents = (...edits: Edit[]) =>
  edits.map(extentsIn({ source, settings: DEFAULT_SETTINGS, edits }));
const erase = (start: number, end: number): Edit => {
  const region = box({ ...span(start, end), lowHz: 100, highHz: 200 });
  return { kind: 'erase', ...EVERY_CHANNEL, region, strength: 1 };
};

test('an earlier edit is shown where its sound lies now', () => {
  const [first] = extents(erase(5, 6), deleteEdit(span(1, 3)), stretchEdit(2), pitchEdit(12));
  expect(first).toMatchObject({ ...span(6, 8), lowHz: 200, highHz: 400, allTimes: false });
});

test('a deletion, and an edit whose sound it took, lie at the join', () => {
  expect(extents(erase(4, 5), deleteEdit(span(3, 6)), silenceEdit(0, 1))).toMatchObject([
    span(4, 4),
    span(4, 4),
    span(0, 1),
  ]);
});

test('a fade has its span, and edits of the whole sound cover all of it', () => {
  const edits = [
    stretchEdit(1.37),
    normalizeEdit(),
    fadeEdit('in', span(2, 3)),
    trimEdit(span(1, 9)),
  ];
  const whole = { ...span(0, 8), allTimes: true, allFrequencies: true };
  expect(extents(...edits)).toMatchObject([
    whole,
    whole,
    span(expect.closeTo(1, 9), expect.closeTo(2, 9)),
    whole,
  ]);
});

test('a deletion that is off shows what it would take', () => {
  expect(extents({ ...deleteEdit(span(3, 6)), enabled: false })).toMatchObject([span(3, 6)]);
});
