import { fromScale, toScale, type FrequencyScale } from '../../../dsp/frequency-scale.ts';
import { boundsOf, type Region, type StrokeRegion } from '../region.ts';
import type { Band, Outline, Point } from '../regions/outline.ts';
import type { TimeSpan } from '../times.ts';
import type { TimeMap } from './time-map.ts';

/** The widest feather that a project file holds. */
const WIDEST_FEATHER_SECONDS = 2;

type Runs = Extract<Outline, { form: 'runs' }>;

/** The times that a region marks, without the feather or the brush's radius around them. */
export function timesMarked(region: Region): TimeSpan {
  const { startSeconds, endSeconds } = boundsOf(region);
  const rim = region.shape === 'stroke' ? region.radiusSeconds : region.featherSeconds;
  return { startSeconds: startSeconds + rim, endSeconds: endSeconds - rim };
}

/** The region on the same sound. If it lies across a join that opens, it also covers the opening. */
export function retimedRegion(region: Region, map: TimeMap): Region {
  if (region.shape === 'stroke') return retimedStroke(region, map);
  const feather = region.featherSeconds * map.scaleAt(timesMarked(region).startSeconds);
  const featherSeconds = Math.min(feather, WIDEST_FEATHER_SECONDS);
  if (region.shape === 'box') return { ...region, ...retimedEnds(region, map), featherSeconds };
  return { ...region, outline: retimedOutline(region.outline, map, 0), featherSeconds };
}

function retimedEnds(span: TimeSpan, map: TimeMap): TimeSpan {
  const { startSeconds, endSeconds } = span;
  if (endSeconds <= startSeconds) {
    return { startSeconds: map.at(startSeconds), endSeconds: map.at(endSeconds) };
  }
  const start = map.at(startSeconds, 'start');
  return { startSeconds: start, endSeconds: Math.max(map.at(endSeconds, 'end'), start) };
}

function isLost({ seconds }: Point, map: TimeMap): boolean {
  return map.loses({ startSeconds: seconds, endSeconds: seconds }) && !map.breaks.includes(seconds);
}

/** The point at a time on the line between two others. */
function pointBetween<P extends Point>(from: P, to: P, seconds: number, scale: FrequencyScale): P {
  const along = (seconds - from.seconds) / (to.seconds - from.seconds);
  const mixed = (a: number, b: number): number => a + along * (b - a);
  const hertz = fromScale(scale, mixed(toScale(scale, from.hertz), toScale(scale, to.hertz)));
  if (!('pressure' in from && 'pressure' in to)) return { ...from, seconds, hertz };
  return { ...from, seconds, hertz, pressure: mixed(Number(from.pressure), Number(to.pressure)) };
}

/** The corners that a sloping line needs at each break, to keep its slope on both sides. */
function cornersBetween<P extends Point>(from: P, to: P, scale: FrequencyScale, map: TimeMap): P[] {
  if (from.hertz === to.hertz && !isLost(from, map) && !isLost(to, map)) return [];
  const corners = map.breaks
    .filter((seconds) => (seconds - from.seconds) * (seconds - to.seconds) < 0)
    .flatMap((seconds) => {
      const corner = pointBetween(from, to, seconds, scale);
      const sides = new Set([map.at(seconds, 'end'), map.at(seconds, 'start')]);
      return [...sides].map((mapped) => ({ ...corner, seconds: mapped }));
    });
  return from.seconds < to.seconds ? corners : corners.reverse();
}

/** Points whose sound is gone are left out, as they would all pile up at the cut. */
function retimedPath<P extends Point>(
  { points, scale }: { points: P[]; scale: FrequencyScale },
  isClosed: boolean,
  map: TimeMap,
): P[] {
  const latest = points.reduce((most, { seconds }) => Math.max(most, seconds), -Infinity);
  const isWide = points.some(({ seconds }) => seconds < latest);
  const moved = (point: P): P => ({
    ...point,
    seconds: map.at(point.seconds, isWide && point.seconds === latest ? 'end' : 'start'),
  });
  const path = points.flatMap((point, index) => {
    const next = points.at(index + 1) ?? (isClosed ? points[0] : point);
    const own = isLost(point, map) ? [] : [moved(point)];
    return [...own, ...cornersBetween(point, next, scale, map)];
  });
  return path.length > 0 ? path : [moved(points[0])];
}

function retimedStroke(stroke: StrokeRegion, map: TimeMap): StrokeRegion {
  const radiusSeconds = stroke.radiusSeconds * map.scaleAt(stroke.points[0].seconds);
  return { ...stroke, points: retimedPath(stroke, false, map), radiusSeconds };
}

/** The map for an outline that is drawn `offset` seconds later than its own times say. */
function shiftedMap(map: TimeMap, offset: number): TimeMap {
  return {
    breaks: map.breaks.map((seconds) => seconds - offset),
    at(seconds, side) {
      const shown = seconds + offset;
      return seconds + (map.at(shown, side) - shown);
    },
    scaleAt: (seconds) => map.scaleAt(seconds + offset),
    loses: ({ startSeconds, endSeconds }) =>
      map.loses({ startSeconds: startSeconds + offset, endSeconds: endSeconds + offset }),
  };
}

function retimedOutline(outline: Outline, map: TimeMap, offset: number): Outline {
  switch (outline.form) {
    case 'rectangle':
      return { ...outline, ...retimedEnds(outline, shiftedMap(map, offset)) };
    case 'polygon':
      return { ...outline, points: retimedPath(outline, true, shiftedMap(map, offset)) };
    case 'brush':
      return { ...outline, path: retimedStroke(outline.path, shiftedMap(map, offset)) };
    case 'runs':
      return retimedRuns(outline, shiftedMap(map, offset));
    case 'union':
      return { ...outline, parts: outline.parts.map((part) => retimedOutline(part, map, offset)) };
    case 'harmonics':
      return { ...outline, of: retimedOutline(outline.of, map, offset) };
    case 'shifted':
      return { ...outline, of: retimedOutline(outline.of, map, offset + outline.by.seconds) };
  }
}

/** Columns are evenly spaced, so the outline is split wherever its sound is. */
function retimedRuns(runs: Runs, map: TimeMap): Outline {
  const parts: Runs[] = [];
  runs.columns.forEach((bands, index) => {
    const middle = runs.startSeconds + (index + 0.5) * runs.columnSeconds;
    if (map.loses({ startSeconds: middle, endSeconds: middle })) return;
    const columnSeconds = runs.columnSeconds * map.scaleAt(middle);
    const startSeconds = map.at(middle) - columnSeconds / 2;
    const open = parts.at(-1);
    const openEnd = open ? open.startSeconds + open.columns.length * open.columnSeconds : NaN;
    if (open && Math.abs(openEnd - startSeconds) < columnSeconds / 100) open.columns.push(bands);
    else parts.push({ form: 'runs', startSeconds, columnSeconds, columns: [bands] });
  });
  const filled = parts.filter(({ columns }) => columns.some((bands) => bands.length > 0));
  if (filled.length > 1) return { form: 'union', parts: filled };
  if (filled.length === 1) return filled[0];
  // An outline cannot be empty, so one whose sound is gone shrinks to a point that covers no band.
  const nothing: Band = [0, 0];
  return { ...runs, startSeconds: map.at(runs.startSeconds), columns: [[nothing]] };
}
