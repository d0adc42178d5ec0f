import { raisedCosine } from '../../../dsp/fade-curves.ts';
import { InputError } from '../../../dsp/input-error.ts';
import { readSpan, type SoundReader, type SoundShape, type Span } from '../../../dsp/sound.ts';
import type { EditBase, EditParameter } from '../kind.ts';
import { checkSpan, samplesIn, type TimeSpan } from '../times.ts';
import type { WaveformKind } from './kind.ts';
import { wholeSound } from './multiply.ts';

/** A repair of the whole sound or of a span of it. */
export interface RestoringEdit extends EditBase {
  /** Null for the whole sound. */
  span: TimeSpan | null;
}

/** Makes the constructor of a repair, which gives its control the usual value. */
export function restoringEdit<E extends RestoringEdit & { kind: string }>(
  kind: E['kind'],
  usual: Omit<E, keyof RestoringEdit | 'kind'>,
): (span?: TimeSpan | null, channel?: number | null) => E {
  return (span = null, channel = null) => {
    const own = span && { startSeconds: span.startSeconds, endSeconds: span.endSeconds };
    return { kind, enabled: true, channel, span: own, ...usual } as E;
  };
}

export function restoredSpan(edit: RestoringEdit, input: SoundShape): Span {
  return edit.span ? samplesIn(edit.span, input) : wholeSound(edit, input);
}

/** What the kinds of repair have in common: one control, its check, and their span as the reach. */
export function restoringKind<E extends RestoringEdit>(
  noun: string,
  control: EditParameter<E>,
): Pick<WaveformKind<E>, 'parameters' | 'check' | 'reach'> {
  const { key, label, min, max } = control;
  return {
    parameters: [control],
    check(edit, input) {
      const value = Number(edit[key]);
      if (!(value >= min && value <= max)) {
        throw new InputError(
          `The ${label.toLowerCase()} of a ${noun} must be from ${min} to ${max}, not ${value}.`,
        );
      }
      if (edit.span) checkSpan(noun, edit.span, input);
    },
    reach: restoredSpan,
  };
}

const FADE_SECONDS = 0.02;

/** The samples of `span`, moved by `share` towards `wet`. The change fades in and out inside a selection. */
export function mixedIn(
  edit: RestoringEdit,
  input: SoundReader,
  channel: number,
  span: Span,
  wet: Float32Array,
  share = 1,
): Float32Array {
  const { start, end } = restoredSpan(edit, input);
  const [first, last] = [start > 0 ? start : -Infinity, end < input.length ? end : Infinity];
  const ramp = Math.min(FADE_SECONDS * input.sampleRate, (end - start) / 4);
  const samples = readSpan(input, channel, span);
  for (let index = 0; index < samples.length; index++) {
    const position = span.start + index + 0.5;
    const inside = Math.min(position - first, last - position);
    const weight = inside < ramp ? share * raisedCosine(inside / ramp) : share;
    if (weight > 0) samples[index] += weight * (wet[index] - samples[index]);
  }
  return samples;
}

/**
 * For an estimate that depends on where its piece starts. `estimate` gives some samples as the piece
 * that starts at `from` has them, and the end of this piece fades into the next one's.
 */
export function joinedToNext(
  span: Span,
  reach: Span,
  sampleRate: number,
  estimate: (samples: Span, from: number) => Float32Array,
): Float32Array {
  const own = estimate(span, span.start);
  if (span.end >= reach.end) return own;
  const length = Math.min(Math.round(FADE_SECONDS * sampleRate), own.length);
  estimate({ start: span.end - length, end: span.end }, span.end).forEach((next, index) => {
    const at = own.length - length + index;
    own[at] += raisedCosine((index + 1) / length) * (next - own[at]);
  });
  return own;
}
