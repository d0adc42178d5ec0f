import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { InputError } from '../../../dsp/input-error.ts';
import { edit as editSchema } from '../../project/edit-schema.ts';
import { box, EVERY_CHANNEL } from '../../testing/edits.ts';
import type { Edit } from '../edit.ts';
import { resultShape } from '../layout.ts';
import { copyMixEdit } from '../mix.ts';
import type { Region } from '../region.ts';
import { bandsAt, type Outline } from '../regions/outline.ts';
import { stretchEdit } from '../stretch.ts';
import { amplifyEdit } from '../waveform/amplify.ts';
import { fadeEdit } from '../waveform/fade.ts';
import { deleteEdit, trimEdit } from './cut.ts';
import { silenceEdit } from './insert.ts';
import { moveEdit, removeEdit, replaceEdit } from './retime.ts';

const source = { sampleRate: 100, channelCount: 1, length: 1000 };
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const erase = (region: Region): Edit => ({ kind: 'erase', ...EVERY_CHANNEL, region, strength: 1 });
const erased = (start: number, end: number) => erase(box(span(start, end)));
const cut = deleteEdit(span(2, 4));
const toggled = (edits: Edit[], index: number) =>
  replaceEdit(source, edits, index, { ...edits[index], enabled: !edits[index].enabled });
const withoutCut = (edit: Edit) => removeEdit(source, [cut, edit], 0)[0];

test('switching a deletion off and on moves the later edits with their sound', () => {
  const edits = [
    cut,
    erased(1, 2),
    erased(2, 3),
    { ...fadeEdit('out', span(7, 8)), enabled: false },
  ];
  const off = toggled(edits, 0);
  expect(off[1]).toBe(edits[1]);
  expect(off.slice(2)).toEqual([erased(4, 5), { ...edits[3], ...span(9, 10) }]);
  expect(toggled(off, 0)).toEqual(edits);
});

test('an edit that passes a deletion in the list stays on its sound, either way', () => {
  expect(moveEdit(source, [erased(5, 6), cut], 0, 1)).toEqual([cut, erased(3, 4)]);
  expect(moveEdit(source, [cut, erased(3, 4)], 0, 1)).toEqual([erased(5, 6), cut]);
});

test('a new ratio of a stretch scales the later strokes, with their brushes', () => {
  const stroke = (seconds: number, radiusSeconds: number) =>
    erase({
      shape: 'stroke',
      points: [{ seconds, hertz: 10, pressure: 1 }],
      scale: 'linear',
      radiusSeconds,
      radiusOnScale: 1,
      softness: 0,
    });
  const edits = replaceEdit(source, [stretchEdit(2), stroke(8, 0.5)], 0, stretchEdit(3));
  expect(edits[1]).toEqual(stroke(12, 0.75));
});

test('a stroke that is cut keeps its slope, and loses what lay on the deleted sound', () => {
  const path = (...points: number[][]) =>
    erase({
      shape: 'stroke',
      points: points.map(([seconds, hertz]) => ({ seconds, hertz, pressure: 1 })),
      scale: 'linear',
      radiusSeconds: 0.1,
      radiusOnScale: 1,
      softness: 0,
    });
  const afterCut = (edit: Edit) => moveEdit(source, [edit, cut], 0, 1)[1];
  expect(afterCut(path([1, 10], [3, 30]))).toEqual(path([1, 10], [2, 20]));
  expect(afterCut(path([1, 10], [3, 10]))).toEqual(path([1, 10], [2, 10]));
  expect(afterCut(path([5, 10], [3, 50], [1, 10]))).toEqual(
    path([3, 10], [2, 30], [2, 30], [1, 10]),
  );
  expect(withoutCut(path([1, 10], [3, 30]))).toEqual(path([1, 10], [2, 20], [4, 20], [5, 30]));
  expect(withoutCut(path([1, 10], [3, 10]))).toEqual(path([1, 10], [5, 10]));
});

test('both ends of a copy, a noise profile and the start of a mixed file follow their sound', () => {
  const [region, rest] = [box(span(0.5, 1)), { shiftHz: 0, removal: 0 }];
  const copy = { kind: 'copy', ...EVERY_CHANNEL, ...rest, region, anchor: 'source' } as const;
  expect(withoutCut({ ...copy, shiftSeconds: 3 })).toEqual({ ...copy, shiftSeconds: 5 });
  const clone = { ...copy, anchor: 'destination' } as const;
  expect(withoutCut({ ...clone, shiftSeconds: -3 })).toEqual({ ...clone, shiftSeconds: -5 });
  const denoise = { kind: 'denoise', ...EVERY_CHANNEL, reductionDb: 9, thresholdDb: 6 } as const;
  expect(withoutCut({ ...denoise, profile: box(span(3, 4)) })).toMatchObject({
    profile: span(5, 6),
  });
  const file = { attachment: 'voice', seconds: 1 };
  expect(withoutCut({ ...copyMixEdit(3000), file })).toMatchObject({ delayMs: 5000 });
  expect(withoutCut(copyMixEdit(3000))).toMatchObject({ delayMs: 3000 });
});

test('a shifted wand selection across a join is split where the sound is', () => {
  const columns = [10, 20, 30, 40].map((hertz): [number, number][] => [[hertz, hertz + 1]]);
  const runs: Outline = { form: 'runs', startSeconds: 0, columnSeconds: 0.5, columns };
  const outline: Outline = { form: 'shifted', of: runs, by: { seconds: 1, hertz: 0 } };
  const result = withoutCut(erase({ shape: 'area', outline, featherSeconds: 0, featherHz: 0 }));
  const moved = (result as { region: { outline: Outline } }).region.outline;
  const lowest = [1.2, 1.7, 3, 4.2, 4.7].map((time) => bandsAt(moved, time)[0]?.[0]);
  expect(lowest).toEqual([10, 20, undefined, 30, 40]);
  expect(v.parse(editSchema, result)).toEqual(result);
});

test('a change that would take away an edit’s sound is refused with that edit’s name', () => {
  const cough = { ...erased(2.5, 3), name: 'Cough' };
  expect(() => moveEdit(source, [cough, cut], 1, 0)).toThrow(/“Cough” was made on sound that/);
  expect(() => removeEdit(source, [silenceEdit(2, 2), cough], 0)).toThrow(InputError);
  expect(() => toggled([{ ...cut, enabled: false }, amplifyEdit(1, span(2, 4))], 0)).toThrow(
    /“Amplify”/,
  );
});

test('an order that would play other sound is refused', () => {
  const edits = [trimEdit(span(2, 5)), silenceEdit(0, 1)];
  expect(() => moveEdit(source, edits, 1, 0)).toThrow(/would keep other sound/);
});

test('a stroke past the end, or on the tail of a mix, hinders nothing', () => {
  const edits = [copyMixEdit(1000), erased(10.2, 10.8), erased(20, 21)];
  expect(toggled(edits, 0).slice(1)).toEqual(edits.slice(1));
});

/** Plays the edits on numbered samples: what is left, and which samples each gain was laid on. */
function played(edits: Edit[]) {
  let samples = Array.from({ length: source.length }, (_, n) => `source ${n}`);
  const at = (seconds: number) => Math.round(seconds * source.sampleRate);
  const under = new Map<unknown, string[]>();
  for (const edit of edits.filter(({ enabled }) => enabled)) {
    if (edit.kind === 'trim') samples = samples.slice(at(edit.startSeconds), at(edit.endSeconds));
    if (edit.kind === 'delete') {
      samples.splice(at(edit.startSeconds), at(edit.endSeconds) - at(edit.startSeconds));
    }
    if (edit.kind === 'silence') {
      const added = Array.from({ length: at(edit.seconds) }, (_, n) => `${edit.id} ${n}`);
      samples.splice(at(edit.atSeconds), 0, ...added);
    }
    if (edit.kind === 'amplify' && edit.span) {
      under.set(edit.id, samples.slice(at(edit.span.startSeconds), at(edit.span.endSeconds)));
    }
  }
  return { samples, under };
}

test('whatever is moved, removed or switched off, each edit covers the samples that it did', () => {
  const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const plans = fc.array(fc.tuple(fc.nat(4), share, share), { minLength: 2, maxLength: 6 });
  let accepted = 0;
  const property = fc.property(plans, fc.nat(2), fc.nat(), fc.nat(), (plans, action, a, b) => {
    const edits: Edit[] = [];
    for (const [kind, place, width] of plans) {
      const seconds = resultShape(source, edits).length / source.sampleRate;
      const part = span(0.7 * place * seconds, (0.7 * place + 0.05 + 0.25 * width) * seconds);
      const kept = span(0.2 * place * seconds, (1 - 0.2 * width) * seconds);
      const choices = [deleteEdit(part), trimEdit(kept), silenceEdit(place * seconds, 0.1 + width)];
      edits.push({ ...(choices[kind] ?? amplifyEdit(-6, part)), id: `e${edits.length}` });
    }
    const [from, to] = [a % edits.length, b % edits.length];
    let changed: Edit[];
    try {
      if (action === 0) changed = moveEdit(source, edits, from, to);
      else changed = action === 1 ? removeEdit(source, edits, from) : toggled(edits, from);
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(InputError);
      return;
    }
    accepted++;
    const [before, after] = [played(edits), played(changed)];
    if (action === 0) expect(after.samples.join()).toBe(before.samples.join());
    const left = new Set(after.samples);
    const heard = new Set(before.samples.filter((sample) => left.has(sample)));
    const audible = (samples: string[] = []) => samples.filter((sample) => heard.has(sample));
    for (const [id, samples] of after.under) {
      const [now, then] = [audible(samples), audible(before.under.get(id))];
      // Sound that is inserted into the span is covered only if the insertion comes first.
      const own = (list: string[]) => list.filter((sample) => sample.startsWith('source')).join();
      expect(own(now)).toBe(own(then));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(accepted).toBeGreaterThan(500);
});
