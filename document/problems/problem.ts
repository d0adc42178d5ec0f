import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { SoundReader, SoundShape, Span } from '../../dsp/sound.ts';
import type { TimeSpan } from '../edits/times.ts';

export const PROBLEM_KINDS = ['click', 'dropout', 'clipping', 'hum'] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** A fault of a recording. */
export interface Problem extends TimeSpan {
  kind: ProblemKind;
  /** Counted from 0, or null if all channels have it. */
  channel: number | null;
  /** In dBFS: the peak of a click, the level at which a span is clipped, or that of a hum. */
  levelDb?: number;
  /** The fundamental of a hum. */
  frequencyHz?: number;
}

/**
 * Looks for problems. A sound is measured in consecutive spans of at most 2^18 samples, in any
 * order and on any thread, so a measurement is plain data.
 */
export interface Finder<Measurement> {
  /** How many samples `measure` reads on each side of its span. */
  margin(input: SoundShape): number;
  measure(input: SoundReader, span: Span, kernels: Kernels): Measurement;
  /** The measurements come in the order of their spans. */
  conclude(measurements: Measurement[], input: SoundShape): Problem[];
}
