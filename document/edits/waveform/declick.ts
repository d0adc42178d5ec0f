import { InputError } from '../../../dsp/input-error.ts';
import { clickMargin, declicked } from '../../../dsp/restoration/clicks/declick.ts';
import { widen } from '../../../dsp/spans.ts';
import type { EditBase } from '../kind.ts';
import { checkSpan, samplesIn, type TimeSpan } from '../times.ts';
import type { WaveformKind } from './kind.ts';
import { wholeSound } from './multiply.ts';

/** Finds clicks, and rewrites their samples and no others. */
export interface DeclickEdit extends EditBase {
  kind: 'declick';
  /** From 0, for only the plainest clicks, to 100. */
  sensitivity: number;
  /** Null for the whole sound. */
  span: TimeSpan | null;
}

const USUAL_SENSITIVITY = 50;
const EVIDENCE_DB_PER_STEP = 0.6;

export function declickEdit(
  span: TimeSpan | null = null,
  channel: number | null = null,
): DeclickEdit {
  const own = span && { startSeconds: span.startSeconds, endSeconds: span.endSeconds };
  return { kind: 'declick', enabled: true, channel, sensitivity: USUAL_SENSITIVITY, span: own };
}

export const declick: WaveformKind<DeclickEdit> = {
  label: 'Declick',
  parameters: [
    {
      key: 'sensitivity',
      label: 'Sensitivity',
      help: 'Higher values take out fainter clicks and crackle, but may soften sharp attacks.',
      min: 0,
      max: 100,
      step: 1,
      unit: '%',
    },
  ],
  check({ sensitivity, span }, input) {
    if (!(sensitivity >= 0 && sensitivity <= 100)) {
      throw new InputError(
        `The sensitivity of a declick must be from 0 to 100, not ${sensitivity}.`,
      );
    }
    if (span) checkSpan('declick', span, input);
  },
  reach: (edit, input) => (edit.span ? samplesIn(edit.span, input) : wholeSound(edit, input)),
  reads: (_, { sampleRate }, span) => [widen(span, clickMargin(sampleRate))],
  apply({ sensitivity }, input, span, channels) {
    const thresholdDb = (USUAL_SENSITIVITY - sensitivity) * EVIDENCE_DB_PER_STEP;
    return channels.map((channel) => declicked(input, channel, span, thresholdDb));
  },
};
