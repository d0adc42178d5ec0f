import type { ReactNode } from 'react';
import type { PhaseError } from '../../../experiments/lessons/phase-error.ts';
import { PlaneFigure, type PlaneFigureProps } from './PlaneFigure.tsx';

type PhaseErrorFigureProps = Pick<PlaneFigureProps, 'title' | 'height' | 'note'> & {
  of: PhaseError;
};

/** One colour is one angle, and quiet parts are left blank. */
export function PhaseErrorFigure({ of, ...rest }: PhaseErrorFigureProps): ReactNode {
  return (
    <PlaneFigure
      {...of}
      {...rest}
      description={`${rest.title}: the result’s phase less the original’s, over time and frequency`}
      range={[-180, 180]}
      colours="wheel"
      unit="deg"
    />
  );
}
