import { useMemo, type ReactNode } from 'react';
import type { WindowTrial } from '../../../../experiments/lessons/gradients.ts';
import { loudnessMask } from '../../../../experiments/lessons/spectrogram.ts';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';

const HEIGHT = 136;

const SLOPES = {
  hertz: { along: 'time', meaning: 'frequency offset', unit: 'Hz' },
  milliseconds: { along: 'frequency', meaning: 'time offset', unit: 'ms' },
};

interface SlopeFiguresProps {
  trial: WindowTrial;
  slope: keyof typeof SLOPES;
  showsDifference: boolean;
}

/** One true slope, beside its estimate or the estimate's error on the same scale. */
export function SlopeFigures({ trial, slope, showsDifference }: SlopeFiguresProps): ReactNode {
  const { levels, settings, rebuilt } = trial;
  const { truth, estimate } = trial[slope];
  const { along, meaning, unit } = SLOPES[slope];
  // Quiet cells have wild slopes, and no weight.
  const mask = useMemo(() => loudnessMask(levels), [levels]);
  const compared = useMemo(
    () => (showsDifference ? estimate.map((value, cell) => value - truth[cell]) : estimate),
    [showsDifference, estimate, truth],
  );

  const binHz = rebuilt.sampleRate / settings.fftSize;
  // About as far as the window sees: a few bins, or a quarter of its length.
  const reach = slope === 'hertz' ? 2.5 * binHz : 250 / binHz;
  const shared = {
    ...levels,
    mask,
    unit,
    height: HEIGHT,
    colours: 'diverging',
    range: [-reach, reach],
  } as const;
  return (
    <>
      <PlaneFigure
        {...shared}
        title={`True slope along ${along}`}
        note={`as a ${meaning}`}
        description={`The ${meaning} of each coefficient, measured from the phase`}
        values={truth}
      />
      <PlaneFigure
        {...shared}
        title={`Estimated slope along ${along}`}
        note={showsDifference ? 'minus the true one' : 'from magnitude'}
        description={`The ${meaning} estimated from the magnitude${showsDifference ? ', minus the true one' : ''}`}
        values={compared}
      />
    </>
  );
}
