import { amplify } from './amplify.ts';

export const WAVEFORM_KINDS = { amplify };
