import type { DecodedSound } from '../formats/audio/decoded-sound.ts';

/** A refusal is final. Where the worker is only unable, another decoder may be tried. */
export type DecodeReply =
  { type: 'done'; output: DecodedSound } | { type: 'refused' | 'unable'; message: string };
