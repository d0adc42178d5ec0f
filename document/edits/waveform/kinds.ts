import { amplify } from './amplify.ts';
import { declick } from './declick.ts';
import { fade } from './fade.ts';
import { loudness } from './loudness.ts';
import { normalize } from './normalize.ts';

export const WAVEFORM_KINDS = { amplify, fade, normalize, loudness, declick };
