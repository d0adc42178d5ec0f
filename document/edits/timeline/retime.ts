/**
 * Changes to a list of edits. An edit's times count from the start of its own input, so a change
 * to the timeline before it would move it onto other sound. These functions rewrite the times to
 * prevent that, or throw an `InputError`. An edit whose times stay is the same object as before.
 */
import { InputError } from '../../../dsp/input-error.ts';
import type { SoundShape } from '../../../dsp/sound.ts';
import { checkEdits } from '../check-edits.ts';
import type { Edit } from '../edit.ts';
import { retimedEdit } from './retime-edit.ts';
import { timeMapBetween, type TimeMap } from './time-map.ts';
import { timelineAfter, timelinesThrough, type Piece, type Timeline } from './timeline.ts';

/** A place in the new list. */
interface Entry {
  /** Its place in the old list. */
  index: number;
  /** An edit that takes the old one's place, as it is. */
  replacement?: Edit;
}

/** Cuts are made at whole samples, so across a stretch they move by less than this. */
const SAME_CUT_SECONDS = 0.001;

/** Whether two plain values differ only by errors of rounding. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-9;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const others = new Map(Object.entries(b));
  const own = Object.entries(a);
  return own.length === others.size && own.every(([key, part]) => isAlike(part, others.get(key)));
}

function rearranged(
  source: SoundShape,
  edits: readonly Edit[],
  entries: Entry[],
): { edits: Edit[]; before: Timeline; after: Timeline } {
  const old = timelinesThrough(source, edits, [...edits.keys()]);
  let timeline = old[0];
  let known: { from: Timeline; to: Timeline; map: TimeMap } | undefined;

  function followed(index: number): Edit {
    const [edit, from] = [edits[index], old[index]];
    if (from === timeline) return edit;
    if (known?.from !== from || known.to !== timeline) {
      known = { from, to: timeline, map: timeMapBetween(from, timeline) };
    }
    const retimed = retimedEdit(edit, known.map, from, timeline);
    return isAlike(retimed, edit) ? edit : retimed;
  }

  const result = entries.map(({ index, replacement }) => {
    const edit = replacement ?? followed(index);
    const next = timelineAfter(timeline, edit, index);
    timeline = isAlike(next, old[index + 1]) ? old[index + 1] : next;
    return edit;
  });
  checkEdits(source, result);
  return { edits: result, before: old[edits.length], after: timeline };
}

function entriesOf(edits: readonly Edit[], ...indices: number[]): Entry[] {
  const missing = indices.find((index) => !Object.hasOwn(edits, index));
  if (missing !== undefined) throw new RangeError(`The list has no edit at index ${missing}.`);
  return edits.map((_, index) => ({ index }));
}

/** What a timeline plays, in order, however it is cut up or stretched. */
function contents({ pieces, sampleRate }: Timeline): Pick<Piece, 'origin' | 'original'>[] {
  const slack = SAME_CUT_SECONDS * sampleRate;
  const runs: Pick<Piece, 'origin' | 'original'>[] = [];
  for (const { origin, original, isTail } of pieces) {
    if (isTail || original.end - original.start < slack) continue;
    const last = runs.at(-1);
    if (last && last.origin === origin && original.start - last.original.end < slack) {
      last.original.end = original.end;
    } else runs.push({ origin, original: { ...original } });
  }
  return runs;
}

function playSameSound(a: Timeline, b: Timeline): boolean {
  const [first, second] = [contents(a), contents(b)];
  const isNear = (x: number, y: number): boolean =>
    Math.abs(x - y) < SAME_CUT_SECONDS * a.sampleRate;
  return (
    first.length === second.length &&
    first.every(
      ({ origin, original }, index) =>
        origin === second[index].origin &&
        isNear(original.start, second[index].original.start) &&
        isNear(original.end, second[index].original.end),
    )
  );
}

/** Moves the edit at index `from` so that it ends up at index `to`. */
export function moveEdit(
  source: SoundShape,
  edits: readonly Edit[],
  from: number,
  to: number,
): Edit[] {
  const entries = entriesOf(edits, from, to);
  entries.splice(to, 0, ...entries.splice(from, 1));
  const result = rearranged(source, edits, entries);
  if (playSameSound(result.before, result.after)) return result.edits;
  throw new InputError(
    'In that order the edits would keep other sound, or keep it in another order. ' +
      'Leave the edit where it is, or remove it and make it again.',
  );
}

export function removeEdit(source: SoundShape, edits: readonly Edit[], index: number): Edit[] {
  const entries = entriesOf(edits, index);
  entries.splice(index, 1);
  return rearranged(source, edits, entries).edits;
}

/** Puts an adjusted edit in the place of the one at `index`. This also switches one off or on. */
export function replaceEdit(
  source: SoundShape,
  edits: readonly Edit[],
  index: number,
  replacement: Edit,
): Edit[] {
  const entries = entriesOf(edits, index);
  entries[index] = { index, replacement };
  return rearranged(source, edits, entries).edits;
}
