import { Square, TrendingDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  keepImproving,
  nextBudget,
  stopImproving,
  useImproving,
} from '../../app/edit/improving.ts';
import { whyUnavailable } from '../../document/check-settings.ts';
import type { Settings } from '../../document/settings.ts';
import { Button } from '../controls/Button.tsx';
import { useActions } from '../controls/use-actions.ts';
import styles from './SidePanel.module.css';

const START = {
  label: 'Keep improving',
  help: 'Lets Best lower the error with more and more iterations, until you stop it.',
  run: () => void keepImproving(),
};
const STOP = {
  label: 'Stop improving',
  help: 'Keeps the result that you hear now.',
  run: stopImproving,
};

export function AlgorithmImprove({ settings }: { settings: Settings }): ReactNode {
  const run = useImproving((state) => state.run);
  const canStart = !whyUnavailable('best', settings) && nextBudget(settings) !== null;
  useActions([
    { ...START, fits: () => canStart && !run },
    { ...STOP, fits: () => run !== null },
  ]);
  const action = run ? STOP : START;
  return (
    <>
      <Button
        icon={run ? Square : TrendingDown}
        help={action.help}
        disabled={!run && !canStart}
        onClick={action.run}
      >
        {action.label}
      </Button>
      {run && (
        <p className={styles.note}>
          Trying {run.iterations} iterations of Best, {Math.round(100 * run.progress)}%
        </p>
      )}
    </>
  );
}
