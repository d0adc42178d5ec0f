import * as v from 'valibot';
import type { Region } from '../edits/region.ts';
import type { Outline } from '../edits/regions/outline.ts';
import { FREQUENCY_SCALES } from '../../dsp/frequency-scale.ts';

export function between(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

export function whole(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(between(min, max), v.integer());
}

// A stroke may run off the picture, and on a log axis that soon leads to very high frequencies.
export const seconds = between(-1e6, 1e6);
export const hertz = between(-1e30, 1e30);
export const share = between(0, 1);
export const scale = v.picklist(FREQUENCY_SCALES);

const extent = between(1e-12, 1e7);
const point = { seconds, hertz };
const bounds = { startSeconds: seconds, endSeconds: seconds, lowHz: hertz, highHz: hertz };
const feather = { featherSeconds: between(0, 2), featherHz: between(0, 1e6) };

export const stroke = v.object({
  shape: v.literal('stroke'),
  points: v.pipe(v.array(v.object({ ...point, pressure: share })), v.nonEmpty()),
  scale,
  radiusSeconds: extent,
  radiusOnScale: extent,
  softness: share,
});

const inner = v.lazy((): v.GenericSchema<Outline> => outline);

const outline = v.variant('form', [
  v.object({ form: v.literal('rectangle'), ...bounds }),
  v.object({
    form: v.literal('polygon'),
    points: v.pipe(v.array(v.object(point)), v.nonEmpty()),
    scale,
  }),
  v.object({ form: v.literal('brush'), path: stroke }),
  v.object({
    form: v.literal('runs'),
    startSeconds: seconds,
    columnSeconds: extent,
    columns: v.pipe(
      v.array(v.array(v.tuple([hertz, hertz]))),
      v.check((columns) => columns.some((bands) => bands.length > 0), 'It is empty'),
    ),
  }),
  v.object({ form: v.literal('union'), parts: v.pipe(v.array(inner), v.nonEmpty()) }),
  v.object({ form: v.literal('harmonics'), of: inner, count: whole(1, 1000) }),
  v.object({ form: v.literal('shifted'), of: inner, by: v.object(point) }),
]);

/** Harmonics of harmonics multiply, so a few bytes could ask for any amount of work. */
const MOST_COPIES = 4096;

function copiesIn(part: Outline): number {
  if (part.form === 'harmonics') return part.count * copiesIn(part.of);
  if (part.form === 'shifted') return copiesIn(part.of);
  if (part.form !== 'union') return 1;
  return part.parts.reduce((most, each) => Math.max(most, copiesIn(each)), 1);
}

export const region: v.GenericSchema<Region> = v.variant('shape', [
  stroke,
  v.object({ shape: v.literal('box'), ...bounds, ...feather }),
  v.object({
    shape: v.literal('area'),
    outline: v.pipe(
      inner,
      v.check((part) => copiesIn(part) <= MOST_COPIES, 'It has too many harmonics'),
    ),
    ...feather,
  }),
]);
