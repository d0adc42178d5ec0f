import type { DecodedSound, DecodeOptions } from '../formats/audio/decoded-sound.ts';

export interface DecodeRequest {
  file: Blob;
  options: Omit<DecodeOptions, 'spill'>;
}

/**
 * A refusal is final. Where the worker is only unable, another decoder may be tried, and a file of
 * unknown format may be headerless.
 */
export type DecodeReply =
  | { type: 'done'; output: DecodedSound }
  | { type: 'refused' | 'unable' | 'unknown'; message: string };
