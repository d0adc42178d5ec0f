import type { ReactNode } from 'react';
import type { Spectrogram } from '../../../experiments/lessons/spectrogram.ts';
import { PlaneFigure, type PlaneFigureProps } from './PlaneFigure.tsx';

interface LevelFigureProps
  extends
    Pick<PlaneFigureProps, 'title' | 'height' | 'note' | 'children'>,
    Partial<Pick<PlaneFigureProps, 'description' | 'range' | 'mask'>> {
  of: Spectrogram;
  /** Pictures that are compared take their colours from the peak of one of them. */
  like?: Spectrogram;
  depthDb?: number;
}

/** Silence is drawn dark, and not as the loudest that there is. */
const QUIETEST_PEAK_DB = -100;

/** The one drawing of a spectrogram in the lessons. */
export function LevelFigure({ of, like = of, depthDb = 70, ...rest }: LevelFigureProps): ReactNode {
  const peakDb = Math.max(like.peakDb, QUIETEST_PEAK_DB);
  return (
    <PlaneFigure
      {...of}
      description={`${rest.title}: level over time and frequency`}
      range={[peakDb - depthDb, peakDb]}
      unit="dB"
      {...rest}
    />
  );
}
