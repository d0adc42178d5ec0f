import { fromDb } from '../../../dsp/decibels.ts';
import { raisedCosine } from '../../../dsp/fade-curves.ts';
import type { EditBase } from '../kind.ts';
import { checkSpan, samplesIn, type TimeSpan } from '../times.ts';
import type { WaveformKind } from './kind.ts';
import { checkLevel, multiplied, wholeSound } from './multiply.ts';

/** Multiplies the samples, at all frequencies alike. */
export interface AmplifyEdit extends EditBase {
  kind: 'amplify';
  gainDb: number;
  /** Null for the whole sound. */
  span: TimeSpan | null;
}

/** A step in the gain would click, so it glides for this long inside each end of the span. */
const RAMP_SECONDS = 0.005;

export function amplifyEdit(gainDb: number, span: TimeSpan | null = null): AmplifyEdit {
  const own = span && { startSeconds: span.startSeconds, endSeconds: span.endSeconds };
  return { kind: 'amplify', enabled: true, channel: null, gainDb, span: own };
}

export const amplify: WaveformKind<AmplifyEdit> = {
  label: 'Amplify',
  parameters: [
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'How much louder or quieter the sound becomes.',
      min: -60,
      max: 40,
      step: 0.1,
      unit: 'dB',
    },
  ],
  setsLevel: true,
  check({ gainDb, span }, input) {
    checkLevel('gain in dB', gainDb);
    if (span) checkSpan('gain', span, input);
  },
  reach: (edit, input) => (edit.span ? samplesIn(edit.span, input) : wholeSound(edit, input)),
  apply(edit, input, span, channels) {
    const gain = fromDb(edit.gainDb);
    const { start, end } = amplify.reach(edit, input);
    const ramp = Math.min(RAMP_SECONDS * input.sampleRate, (end - start) / 4);
    // Where the sound itself begins or ends, there is no other level to glide from.
    const first = start === 0 ? -Infinity : start;
    const last = end === input.length ? Infinity : end;
    return multiplied(input, span, channels, (position) => {
      const inside = Math.min(position + 0.5 - first, last - position - 0.5);
      if (inside >= ramp) return gain;
      return inside > 0 ? 1 + (gain - 1) * raisedCosine(inside / ramp) : 1;
    });
  },
};
