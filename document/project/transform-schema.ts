import * as v from 'valibot';
import {
  DUALS,
  ENDS,
  FFT_SIZE_RANGE,
  LATTICES,
  WINDOW_NAMES,
} from '../../dsp/transform/settings.ts';
import { MEL_SCALES, type ArrayEdit } from '../edits/array.ts';
import { MEL_BANDS_RANGE } from '../settings.ts';
import { decibels, finite, type FieldsByKind } from './field-schema.ts';
import { between, whole } from './region-schema.ts';

const { min, max } = FFT_SIZE_RANGE;
const stft = {
  window: v.picklist(WINDOW_NAMES),
  fftSize: whole(min, max),
  hop: whole(1, max),
  winLength: v.optional(whole(1, max)),
  frameOffset: v.optional(whole(-max, max)),
  ends: v.optional(v.picklist(ENDS)),
};

/** `checkDocument` holds its numbers to the ranges of the document's own transform. */
export const transform = v.object({
  ...stft,
  gabor: v.nullable(
    v.object({
      criticalSamples: finite,
      oversampling: finite,
      truncationDb: finite,
      lattice: v.picklist(LATTICES),
      dual: v.picklist(DUALS),
    }),
  ),
});

export const ARRAY_FIELDS: FieldsByKind<ArrayEdit> = {
  array: {
    attachment: v.string(),
    ...stft,
    gainDb: decibels,
    mel: v.optional(
      v.pipe(
        v.object({
          scale: v.picklist(MEL_SCALES),
          bands: whole(MEL_BANDS_RANGE.min, MEL_BANDS_RANGE.max),
          lowHz: between(0, 1e6),
          highHz: between(0, 1e6),
          norm: v.picklist(['area', 'peak']),
          power: v.picklist([1, 2]),
        }),
        v.check(({ lowHz, highHz }) => lowHz < highHz, 'The mel bands have no range'),
      ),
    ),
    firstFrame: v.optional(whole(0, max)),
  },
};
