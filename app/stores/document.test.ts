import { beforeEach, expect, test } from 'vitest';
import { tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL } from '../../document/testing/edits.ts';
import { addEdit, adjustEdit, endAdjustment, openDocument, undo, useDocument } from './document.ts';

const edit = () => useDocument.getState().document.edits[0];
const slideTo = (...gains) => gains.forEach((gainDb) => adjustEdit(edit(), { ...edit(), gainDb }));

beforeEach(() => {
  openDocument('tone', tones(0.1, 440));
  addEdit({ ...EVERY_CHANNEL, kind: 'gain', region: box({}), gainDb: 0 });
});

test('each drag of a slider is one step to undo', () => {
  slideTo(1, 2, 3);
  endAdjustment();
  slideTo(4, 5);
  undo();
  expect(edit().gainDb).toBe(3);
  undo();
  expect(edit().gainDb).toBe(0);
});

test('a drag that goes on after an undo can be undone in its turn', () => {
  slideTo(1, 2);
  undo();
  slideTo(3, 4);
  undo();
  expect(edit().gainDb).toBe(0);
});

test.each(['array', 'picture'])('undo stops at the %s that a document opens with', (kind) => {
  const opened = { ...EVERY_CHANNEL, kind };
  openDocument('made', tones(0.1, 440), { edits: [opened, edit()] });
  undo();
  undo();
  expect(useDocument.getState().document.edits).toEqual([opened]);
});
