import type { Kernels } from '../../../dsp/kernels/kernels.ts';
import type { SoundReader, SoundShape, Span } from '../../../dsp/sound.ts';
import type { KindBase } from '../kind.ts';

/** A long reach is cut at the multiples of this, which is about as long as a spectral step's block. */
export const SAMPLES_PER_PIECE = 2 ** 18;

/**
 * What an edit has to learn of its whole input before it can change any of it, such as the peak.
 * The input is measured in consecutive spans, in any order and on any thread, so measurements and
 * findings are plain data.
 */
export interface Survey<E, Measurement, Finding> {
  /** The samples to measure. Without this, they are the edit's reach. */
  span?(edit: E, input: SoundShape): Span;
  /** How many samples `measure` reads on each side of its span. */
  margin?(edit: E, input: SoundShape): number;
  measure(edit: E, input: SoundReader, span: Span, kernels: Kernels): Measurement;
  /** The measurements come in the order of their spans. */
  conclude(edit: E, measurements: Measurement[], input: SoundShape): Finding;
  /** A sentence for the user, if the edit cannot do all that it was asked to. */
  remark?(edit: E, finding: Finding): string | null;
}

/** A kind of edit that rewrites samples and leaves them where they are. */
export interface WaveformKind<E, Measurement = never, Finding = undefined> extends KindBase<E> {
  /** It only sets the level, so in Lab it comes after the phase has been rebuilt. */
  setsLevel?: boolean;
  /** Throws an `InputError` if the edit does not fit a sound of this shape. */
  check?(edit: E, input: SoundShape): void;
  /** The samples that it can change. */
  reach(edit: E, input: SoundShape): Span;
  /** The samples that `apply` reads in order to write `span`, if they are more than those. */
  reads?(edit: E, input: SoundShape, span: Span): Span[];
  survey?: Survey<E, Measurement, Finding>;
  /**
   * The new samples of `span`, one array for each of `channels`. A long reach is cut into spans,
   * which are computed apart and have to fit together.
   */
  apply(
    edit: E,
    input: SoundReader,
    span: Span,
    channels: number[],
    finding: Finding,
    kernels: Kernels,
  ): Float32Array[];
}
