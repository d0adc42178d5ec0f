import * as v from 'valibot';
import type { Edit } from '../edits/edit.ts';
import { decibels, duration, finite, span, time, type FieldsByKind } from './field-schema.ts';
import { between, hertz, region, scale, seconds, share, stroke, whole } from './region-schema.ts';
import { ARRAY_FIELDS, transform } from './transform-schema.ts';
import { WAVEFORM_FIELDS } from './waveform-schema.ts';

/**
 * What a stored edit may hold. The compiler asks for every field of every kind. The ranges are the
 * format's own, as those of the controls may narrow while old files must still open.
 */
const FIELDS: FieldsByKind<Edit> = {
  ...ARRAY_FIELDS,
  ...WAVEFORM_FIELDS,
  erase: { region, strength: share },
  gain: { region, gainDb: decibels },
  draw: { region, levelDb: decibels },
  heal: { region, borrows: v.optional(v.boolean()) },
  copy: {
    region,
    anchor: v.picklist(['source', 'destination']),
    shiftSeconds: seconds,
    shiftHz: hertz,
    removal: share,
  },
  smooth: { region, strength: share, spreadMs: between(0, 250), spreadHz: between(0, 1000) },
  spray: { region, levelDb: decibels, seed: finite },
  tone: { region: stroke, levelDb: decibels, harmonics: whole(1, 64), rollOffDb: between(0, 200) },
  denoise: { profile: region, reductionDb: decibels, thresholdDb: decibels },
  split: { tonalDb: decibels, percussiveDb: decibels },
  picture: {
    width: whole(1, 2 ** 14),
    pixels: v.pipe(v.string(), v.regex(/^[#-~]+$/, 'It holds a character that is no grey')),
    startSeconds: v.optional(time),
    seconds: duration,
    lowHz: between(0, 1e6),
    highHz: between(0, 1e6),
    scale,
    levelDb: decibels,
    rangeDb: between(0, 200),
  },
  reveal: { region },
  forget: { region },
  rotate: { region, degrees: between(-360, 360) },
  scramble: { region, amount: share, seed: finite },
  stretch: { ratio: between(0.25, 4) },
  pitch: { semitones: between(-24, 24) },
  mix: {
    file: v.nullable(v.object({ attachment: v.string(), seconds: duration })),
    delayMs: between(0, 60_000),
    gainDb: decibels,
    sum: v.picklist(['magnitudes', 'plain']),
  },
  layer: { key: v.string(), gainDb: decibels, muted: v.boolean(), soloed: v.boolean() },
  trim: span,
  delete: span,
  silence: { atSeconds: time, seconds: duration },
  paste: { atSeconds: time, attachment: v.string(), seconds: duration },
};

const kinds = Object.entries(FIELDS).map(([kind, fields]) =>
  v.object({
    kind: v.literal(kind),
    enabled: v.boolean(),
    channel: v.nullable(whole(0, 255)),
    id: v.optional(v.string()),
    name: v.optional(v.string()),
    solo: v.optional(v.boolean()),
    layer: v.optional(v.string()),
    toLayer: v.optional(v.string()),
    transform: v.optional(transform),
    ...fields,
  }),
);

export const edit = v.pipe(
  v.variant('kind', kinds, 'This kind of edit is unknown') as v.GenericSchema<unknown, Edit>,
  v.check(
    (each) =>
      each.kind !== 'picture' ||
      (each.pixels.length % each.width === 0 && each.lowHz < each.highHz),
    'The picture has an impossible size',
  ),
);
