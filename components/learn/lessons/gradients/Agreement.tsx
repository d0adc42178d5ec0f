import type { ReactNode } from 'react';
import type { WindowTrial } from '../../../../experiments/lessons/gradients.ts';
import { WINDOWS } from '../../../../dsp/transform/windows.ts';
import { formatDecibels } from '../../../quantities.ts';
import styles from './Agreement.module.css';

/** A mismatch, with a bar that is full for the worst of the windows. */
function Mismatch(props: { value: number | null; worst: number; unit: string }): ReactNode {
  const { value, worst, unit } = props;
  if (value === null) return <td>–</td>;
  return (
    <td>
      <span className={styles.value}>{`${value.toFixed(2)} ${unit}`}</span>
      <span className={styles.bar} style={{ width: `${(50 * value) / (worst || 1)}%` }} />
    </td>
  );
}

export function Agreement(props: { trials: WindowTrial[]; chosen: WindowTrial }): ReactNode {
  const { trials, chosen } = props;
  const worstHz = Math.max(...trials.map(({ hertz }) => hertz.mismatch ?? 0));
  const worstMs = Math.max(...trials.map(({ milliseconds }) => milliseconds.mismatch ?? 0));
  const worstStep = Math.max(...trials.map(({ stepErrorDegrees }) => stepErrorDegrees ?? 0));
  return (
    <table className={styles.table} aria-label="Agreement">
      <thead>
        <tr>
          <th scope="col">Window</th>
          <th scope="col">Mismatch along time</th>
          <th scope="col">Mismatch along frequency</th>
          <th scope="col">Step error</th>
          <th scope="col">E after PGHI</th>
        </tr>
      </thead>
      <tbody>
        {trials.map((trial) => (
          <tr key={trial.settings.window} aria-current={trial === chosen}>
            <th scope="row">{WINDOWS[trial.settings.window].label}</th>
            <Mismatch value={trial.hertz.mismatch} worst={worstHz} unit="Hz" />
            <Mismatch value={trial.milliseconds.mismatch} worst={worstMs} unit="ms" />
            <Mismatch value={trial.stepErrorDegrees} worst={worstStep} unit="deg" />
            <td>{trial.errorDb === null ? '–' : formatDecibels(trial.errorDb)}</td>
          </tr>
        ))}
      </tbody>
      <caption>
        Each is an RMS, weighted by energy. The step error is that of the step to each coefficient
        from its loudest neighbour.
      </caption>
    </table>
  );
}
