import { amplify } from './amplify.ts';
import { declick } from './declick.ts';
import { declip } from './declip.ts';
import { dehiss } from './dehiss.ts';
import { dehum } from './dehum.ts';
import { fade } from './fade.ts';
import { loudness } from './loudness.ts';
import { normalize } from './normalize.ts';
import { voice } from './voice.ts';

export const WAVEFORM_KINDS = {
  amplify,
  fade,
  normalize,
  loudness,
  declick,
  declip,
  dehum,
  dehiss,
  voice,
};
