import { useMemo, type ReactNode } from 'react';
import type { WindowTrial } from '../../../../experiments/lessons/gradients.ts';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';

/** Cells fade out over this range under the loudest: quiet ones have wild slopes, and no weight. */
const FADE_DB = 60;
const HEIGHT = 130;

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
  const { levelsDb, bins, settings, rebuilt } = trial;
  const { truth, estimate } = trial[slope];
  const { along, meaning, unit } = SLOPES[slope];
  const mask = useMemo(
    () => levelsDb.map((level) => Math.min(Math.max(2 * (1 + level / FADE_DB), 0), 1)),
    [levelsDb],
  );
  const compared = useMemo(
    () => (showsDifference ? estimate.map((value, cell) => value - truth[cell]) : estimate),
    [showsDifference, estimate, truth],
  );

  const frames = levelsDb.length / bins;
  const binHz = rebuilt.sampleRate / settings.fftSize;
  // About as far as the window sees: a few bins, or a quarter of its length.
  const reach = slope === 'hertz' ? 2.5 * binHz : 250 / binHz;
  const shared = {
    frames,
    bins,
    mask,
    unit,
    height: HEIGHT,
    colours: 'diverging',
    range: [-reach, reach],
    seconds: [0, (frames * settings.hop) / rebuilt.sampleRate],
    hertz: [0, (bins - 0.5) * binHz],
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
