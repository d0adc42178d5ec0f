import type { ReactNode } from 'react';
import type { CloseUp } from '../../../experiments/lessons/close-up.ts';
import { PlaneFigure } from './PlaneFigure.tsx';

/** A spectrogram, in decibels below its loudest cell. */
export function LevelFigure({ title, of }: { title: string; of: CloseUp }): ReactNode {
  return (
    <PlaneFigure
      {...of}
      title={title}
      description={`${title}: level over time and frequency`}
      values={of.levelDb}
      range={[-70, 0]}
      unit="dB"
      height={168}
    />
  );
}
