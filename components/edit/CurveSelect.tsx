import type { ReactNode } from 'react';
import { FADE_CURVE_NAMES, FADE_CURVES, type FadeCurve } from '../../dsp/fade-curves.ts';
import { Select, type ChoiceProps } from '../controls/Select.tsx';

const CURVES = FADE_CURVE_NAMES.map((value) => ({ value, label: FADE_CURVES[value].label }));

export function CurveSelect(props: Pick<ChoiceProps<FadeCurve>, 'value' | 'onChange'>): ReactNode {
  return (
    <Select
      label="Fade curve"
      help="How the level runs between silence and the full sound."
      options={CURVES}
      {...props}
    />
  );
}
