import * as v from 'valibot';
import { FADE_CURVE_NAMES } from '../../dsp/fade-curves.ts';
import type { WaveformEdit } from '../edits/edit.ts';
import { FADE_DIRECTIONS } from '../edits/waveform/fade.ts';
import { decibels, span, type FieldsByKind } from './field-schema.ts';
import { between, whole } from './region-schema.ts';

const spanOrWhole = v.nullable(v.object(span));

export const WAVEFORM_FIELDS: FieldsByKind<Exclude<WaveformEdit, { kind: 'layer' }>> = {
  amplify: { gainDb: decibels, span: spanOrWhole },
  fade: { direction: v.picklist(FADE_DIRECTIONS), ...span, curve: v.picklist(FADE_CURVE_NAMES) },
  declick: { sensitivity: between(0, 100), span: spanOrWhole },
  declip: { amount: between(0, 100), span: spanOrWhole },
  dehum: { depthDb: between(0, 100), span: spanOrWhole },
  dehiss: { reductionDb: between(0, 60), span: spanOrWhole },
  voice: { wet: between(0, 100), span: spanOrWhole },
  normalize: { peakDb: decibels },
  loudness: {
    targetLufs: decibels,
    ceilingDb: decibels,
    channelMask: v.optional(whole(0, 2 ** 32 - 1)),
  },
};
