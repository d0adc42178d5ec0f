import { create } from 'zustand';
import type { FadeCurve } from '../../../dsp/fade-curves.ts';

export interface TimeOptions {
  silenceSeconds: number;
  /** How long a fade lasts when nothing is selected. */
  fadeSeconds: number;
  curve: FadeCurve;
  gainDb: number;
  peakDb: number;
  targetLufs: number;
  ceilingDb: number;
}

/** The numbers that the next edit of time or level takes, whether a button or a key makes it. */
export const useTimeOptions = create<TimeOptions>(() => ({
  silenceSeconds: 1,
  fadeSeconds: 0.5,
  curve: 'cosine',
  gainDb: -6,
  peakDb: -1,
  targetLufs: -16,
  ceilingDb: -1,
}));
