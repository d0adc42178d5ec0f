import { shapeOf } from '../dsp/sound.ts';
import type { SoundDocument } from './document.ts';
import { activeEdits, type Edit } from './edits/edit.ts';
import { resultShape, shapeAfter } from './edits/layout.ts';
import { timeMapBetween, spanThrough, type TimeMap } from './edits/timeline/time-map.ts';
import { timelinesThrough, type Timeline } from './edits/timeline/timeline.ts';
import type { TimeSpan } from './edits/times.ts';

/** A named point, or a region if its times differ. It stays on its sound through any edit. */
export interface Marker extends TimeSpan {
  label: string;
  /**
   * Its times are the source's. One that lies in sound which an edit has brought has that edit's id
   * here, and times in the sound after it.
   */
  after?: string;
}

/** A marker where the result has it. `index` is its place among the document's. */
export interface PlacedMarker extends TimeSpan {
  label: string;
  index: number;
}

type Marked = Pick<SoundDocument, 'source' | 'edits' | 'markers'>;

/** The markers whose sound is in the result, in order of time. The others return when it does. */
export function markersInResult({ source, edits, markers = [] }: Marked): PlacedMarker[] {
  if (markers.length === 0) return [];
  const active = activeEdits(edits);
  const timelines = timelinesThrough(shapeOf(source), active);
  const result = timelines[active.length];
  const maps = new Map<Timeline, TimeMap>();
  const placed = markers.flatMap(({ label, after, ...span }, index) => {
    const count = after === undefined ? 0 : active.findIndex(({ id }) => id === after) + 1;
    if (after !== undefined && count === 0) return [];
    const map = maps.get(timelines[count]) ?? timeMapBetween(timelines[count], result);
    maps.set(timelines[count], map);
    if (map.loses(span)) return [];
    const { startSeconds, endSeconds } = spanThrough(map, span, result);
    const isPoint = span.startSeconds === span.endSeconds;
    return { label, index, startSeconds, endSeconds: isPoint ? startSeconds : endSeconds };
  });
  return placed.sort((a, b) => a.startSeconds - b.startSeconds || a.index - b.index);
}

function lastLengthening(document: Marked): Edit | undefined {
  let shape = shapeOf(document.source);
  return activeEdits(document.edits).reduce<Edit | undefined>((last, edit) => {
    const before = shape.length;
    shape = shapeAfter(shape, edit);
    return shape.length === before ? last : edit;
  }, undefined);
}

/** Makes a function that gives the marker for a span of the document's result. */
export function markerMaker(document: Marked): (label: string, span: TimeSpan) => Marker {
  const source = shapeOf(document.source);
  const timelines = timelinesThrough(source, activeEdits(document.edits));
  const [first, last] = [timelines[0], timelines[timelines.length - 1]];
  const [back, forth] = [timeMapBetween(last, first), timeMapBetween(first, last)];
  const result = resultShape(source, document.edits);
  const after = lastLengthening(document)?.id;
  return (label, { startSeconds, endSeconds }) => {
    const original = spanThrough(back, { startSeconds, endSeconds }, source);
    const again = spanThrough(forth, original, result);
    const error =
      Math.abs(again.startSeconds - startSeconds) + Math.abs(again.endSeconds - endSeconds);
    const isInSource = after === undefined || error < 1 / source.sampleRate;
    return isInSource ? { label, ...original } : { label, startSeconds, endSeconds, after };
  };
}
