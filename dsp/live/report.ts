import type { LiveMethod } from './controls.ts';

export const COLUMN_FLOOR_DB = -140;

export interface LiveReport {
  /**
   * The spectrogram of the output since the last report, oldest first. A column's bins run evenly
   * from 0 Hz to half the sample rate, in dB, where a full-scale sine reads 0.
   */
  columns: Float32Array[];
  columnSeconds: number;
  /** The method that is heard. It lags a switch, and differs from the choice after a fallback. */
  method: LiveMethod;
  /** E in dB over about the last second, or null in silence, in a switch and in bypass. */
  errorDb: number | null;
  /** From the processor's input to its output. The sound card's own delay is extra. */
  delayMs: number;
  /** The longest frame since the last switch, in whole ms: the truth is under this plus 1. */
  worstFrameMs: number;
  /** The clock's ticks average out, so this is good to a small part of a millisecond. */
  meanFrameMs: number;
  /** The time from one frame to the next. */
  deadlineMs: number;
  /** Since the last switch. */
  missedDeadlines: number;
  /** Stays until the method is next chosen. The reason is a sentence to show. */
  fallback: { from: LiveMethod; to: LiveMethod; reason: string } | null;
}
