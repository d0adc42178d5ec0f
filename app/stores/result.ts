import { create } from 'zustand';
import type { Sound } from '../../dsp/sound.ts';

export interface ResultState {
  /** Only when `settled` do the samples and figures belong wholly to the current document. */
  status: 'rebuilding' | 'settled' | 'cancelled' | 'failed';
  /** From 0 to 1. */
  progress: number;
  /** E over the parts rebuilt so far; null before any is, and for silence. */
  errorDb: number | null;
  /** Time that the latest rebuild has taken. */
  seconds: number;
  /** E of each frame from frame 0 on, which is centred on the first sample; NaN where unknown or silent. */
  frameErrorsDb: Float32Array;
  /** E after each iteration; empty for an algorithm that does not iterate over the whole sound. */
  convergenceDb: number[];
  /** Sentences on what an edit could not do as it was asked to. */
  remarks: string[];
  /** The rebuilt audio. Its samples are overwritten in place as blocks arrive. */
  sound: Sound | null;
  /** Rises whenever samples of `sound` change. */
  revision: number;
}

export const useResult = create<ResultState>(() => ({
  status: 'rebuilding',
  progress: 0,
  errorDb: null,
  seconds: 0,
  frameErrorsDb: new Float32Array(0),
  convergenceDb: [],
  remarks: [],
  sound: null,
  revision: 0,
}));
