import * as v from 'valibot';
import type { Region } from '../edits/region.ts';
import { flattened } from '../edits/regions/flatten.ts';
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

const inner = v.unknown();

/** One level of an outline, without a look at the levels inside it. */
const level = v.variant('form', [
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

/** Checked in a loop, as a stored outline may be nested more deeply than a stack allows. */
const outline = v.pipe(
  v.unknown(),
  v.rawTransform<unknown, Outline>(({ dataset, addIssue, NEVER }) => {
    const root = [dataset.value];
    const waiting = [{ holder: root as object, key: 0 as number | string, copies: 1 }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const result = v.safeParse(level, Reflect.get(next.holder, next.key), { abortEarly: true });
      if (!result.success) {
        const [issue] = result.issues;
        addIssue({ message: `${v.getDotPath(issue) ?? 'A part'}: ${issue.message}` });
        return NEVER;
      }
      const part = result.output;
      const copies = next.copies * (part.form === 'harmonics' ? part.count : 1);
      if (copies > MOST_COPIES) {
        addIssue({ message: 'It has too many harmonics' });
        return NEVER;
      }
      Reflect.set(next.holder, next.key, part);
      if (part.form === 'union') {
        for (const key of part.parts.keys()) waiting.push({ holder: part.parts, key, copies });
      } else if (part.form === 'harmonics' || part.form === 'shifted') {
        waiting.push({ holder: part, key: 'of', copies });
      }
    }
    return flattened(root[0] as Outline);
  }),
);

export const region = v.variant('shape', [
  stroke,
  v.object({ shape: v.literal('box'), ...bounds, ...feather }),
  v.object({ shape: v.literal('area'), outline, ...feather }),
]) as v.GenericSchema<Region>;
