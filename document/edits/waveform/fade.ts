import { FADE_CURVE_NAMES, FADE_CURVES, type FadeCurve } from '../../../dsp/fade-curves.ts';
import { checkChoice } from '../../check-settings.ts';
import type { EditBase } from '../kind.ts';
import { checkSpan, samplesIn, type TimeSpan } from '../times.ts';
import type { WaveformKind } from './kind.ts';
import { multiplied } from './multiply.ts';

export const FADE_DIRECTIONS = ['in', 'out'] as const;

/** Rises from silence, or falls to it, over a span. The sound outside the span stays as it is. */
export interface FadeEdit extends EditBase, TimeSpan {
  kind: 'fade';
  direction: (typeof FADE_DIRECTIONS)[number];
  curve: FadeCurve;
}

export function fadeEdit(
  direction: FadeEdit['direction'],
  { startSeconds, endSeconds }: TimeSpan,
  curve: FadeCurve = 'cosine',
): FadeEdit {
  return { kind: 'fade', enabled: true, channel: null, direction, startSeconds, endSeconds, curve };
}

export const fade: WaveformKind<FadeEdit> = {
  label: 'Fade',
  parameters: [],
  setsLevel: true,
  check(edit, input) {
    checkChoice('fade’s direction', edit.direction, FADE_DIRECTIONS);
    checkChoice('fade’s curve', edit.curve, FADE_CURVE_NAMES);
    checkSpan(`fade-${edit.direction}`, edit, input);
  },
  reach: samplesIn,
  apply(edit, input, span, channels) {
    const { start, end } = samplesIn(edit, input);
    const curve = FADE_CURVES[edit.curve];
    const silentAt = edit.direction === 'in' ? start : end - 1;
    return multiplied(input, span, channels, (position) => {
      if (position < start || position >= end) return 1;
      return curve.gain(Math.abs(position - silentAt) / (end - start));
    });
  },
};
