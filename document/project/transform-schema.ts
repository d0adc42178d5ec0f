import * as v from 'valibot';
import { DUALS, FFT_SIZES, LATTICES, WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import type { ArrayEdit } from '../edits/array.ts';
import { decibels, finite, type FieldsByKind } from './field-schema.ts';
import { whole } from './region-schema.ts';

/** `checkDocument` holds its numbers to the ranges of the document's own transform. */
export const transform = v.object({
  window: v.picklist(WINDOW_NAMES),
  fftSize: v.picklist(FFT_SIZES),
  hop: whole(1, 2 ** 14),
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
    window: v.picklist(WINDOW_NAMES),
    fftSize: v.picklist(FFT_SIZES),
    hop: whole(1, 2 ** 14),
    gainDb: decibels,
  },
};
