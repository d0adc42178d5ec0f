import { beforeEach, expect, test } from 'vitest';
import { separationEdit } from '../../document/edits/harmonic-percussive.ts';
import { deleteEdit } from '../../document/edits/timeline/cut.ts';
import { fadeEdit } from '../../document/edits/waveform/fade.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL } from '../../document/testing/edits.ts';
import {
  addEdit,
  adjust,
  changeSettings,
  endAdjustment,
  moveEdit,
  openDocument,
  redo,
  replaceEdit,
  undo,
  useDocument,
} from './document.ts';
import { notify, useNotices } from './notices.ts';

const current = () => useDocument.getState().document;
const GAIN = { ...EVERY_CHANNEL, kind: 'gain', region: box({}), gainDb: 0 };
const edit = () => useDocument.getState().document.edits[0];
const slideTo = (...gains) =>
  gains.forEach((gainDb) => adjust(() => replaceEdit(edit(), { ...edit(), gainDb })));

beforeEach(() => {
  openDocument('tone', tones(0.1, 440));
  addEdit(GAIN);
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
  expect(useDocument.getState().document.edits).toMatchObject([opened]);
});

test('undo and redo go through settings and edits in their order', () => {
  changeSettings({ algorithm: 'spsi' });
  addEdit(GAIN);
  const state = () => [current().settings.algorithm, current().edits.length];
  const seen = [undo, undo, undo, redo, redo].map((step) => (step(), state()));
  expect(seen).toEqual([
    ['spsi', 1],
    ['pghi', 1],
    ['pghi', 0],
    ['pghi', 1],
    ['spsi', 1],
  ]);
});

test('an edit keeps its id and name when it is replaced, and no later edit gets that id', () => {
  const { id } = edit();
  replaceEdit(edit(), { ...edit(), name: 'Hum' });
  replaceEdit(edit(), { ...GAIN, gainDb: 3 });
  expect(edit()).toMatchObject({ id, name: 'Hum', gainDb: 3 });
  replaceEdit(edit(), null);
  addEdit(GAIN);
  expect(edit().id).toMatch(/./);
  expect(edit().id).not.toBe(id);
});

test('in Repair each edit keeps its transform, also through a visit to Lab', () => {
  changeSettings({ fftSize: 512, hop: 64 });
  changeSettings({ rebuild: 'needed' });
  changeSettings({ fftSize: 8192, hop: 1024 });
  // A painted edit would take the transform of the view instead.
  addEdit(separationEdit('tonal'));
  changeSettings({ rebuild: 'everywhere' });
  addEdit(GAIN);
  changeSettings({ fftSize: 1024, hop: 128 });
  changeSettings({ rebuild: 'needed' });
  expect(current().edits.map(({ transform }) => transform.fftSize)).toEqual([512, 8192, 1024]);
});

test('a refused change says why, and leaves the document and its history alone', () => {
  undo();
  const before = useDocument.getState();
  expect(changeSettings({ hop: 3000 })).toBe(false);
  expect(useDocument.getState()).toBe(before);
  expect(useNotices.getState().notices.at(-1).text).toMatch(/hop of 3000/);
});

test('an edit stays on its sound when a deletion before it is switched off or moved', () => {
  openDocument('tone', tones(3, 440));
  addEdit(deleteEdit({ startSeconds: 0, endSeconds: 1 }));
  addEdit(fadeEdit('out', { startSeconds: 1, endSeconds: 2 }));
  const inSource = { kind: 'fade', startSeconds: 2, endSeconds: 3 };
  replaceEdit(edit(), { ...edit(), enabled: false });
  expect(current().edits[1]).toMatchObject(inSource);
  undo();
  moveEdit(edit(), 1);
  expect(edit()).toMatchObject(inSource);
});

test('an offer for one document ends when another is opened, and other offers stay', () => {
  useNotices.setState({ notices: [] });
  notify('info', 'Too loud.', { label: 'Save a quieter copy', run() {}, forDocument: true });
  notify('info', 'A new version.', { label: 'Update', run() {} });
  openDocument('other', tones(0.1, 440));
  expect(useNotices.getState().notices.map(({ text }) => text)).toEqual(['A new version.']);
});
