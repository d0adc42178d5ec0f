import type { ReactNode } from 'react';
import { FAULTS, type Fault } from '../../../../experiments/damage.ts';
import type { Repairs } from '../../../../experiments/lessons/healing.ts';
import type { Score } from '../../../../experiments/lessons/healing-repair.ts';
import { Button } from '../../../controls/Button.tsx';
import { formatDecibels } from '../../../quantities.ts';
import styles from './Lesson.module.css';

interface ScoreTableProps {
  repairs: Repairs;
  isMarked(fault: Fault): boolean;
  onToggle(fault: Fault): void;
}

const KINDS = { click: 'Click', dropout: 'Dropout', beep: 'Beep' };
const ROWS = [
  ['damaged', 'Damaged'],
  ['heal', 'Healed'],
  ['erase', 'Erased'],
] as const;
/** A smaller change is not worth a colour. */
const NOTABLE_DB = 6;

const cellsOf = ({ faultsDb, overallDb }: Score): (number | null)[] => [...faultsDb, overallDb];

function changeOf(gainDb: number): 'better' | 'worse' | undefined {
  if (Math.abs(gainDb) < NOTABLE_DB) return undefined;
  return gainDb > 0 ? 'better' : 'worse';
}

export function ScoreTable({ repairs, isMarked, onToggle }: ScoreTableProps): ReactNode {
  const before = cellsOf(repairs.damaged.score);
  return (
    <table className={styles.scores} aria-label="SNR against the clean recording">
      <thead>
        <tr>
          <th scope="col">SNR</th>
          {FAULTS.map((fault) => (
            <th key={fault.startSeconds} scope="col">
              <Button
                help="Marks exactly this fault. Press again to take the mark away."
                pressed={isMarked(fault)}
                onClick={() => onToggle(fault)}
              >
                {KINDS[fault.kind]} {fault.startSeconds} s
              </Button>
            </th>
          ))}
          <th scope="col">Overall</th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map(([key, label]) => (
          <tr key={key}>
            <th scope="row">{label}</th>
            {cellsOf(repairs[key].score).map((decibels, column) => (
              <td key={column} data-change={changeOf((decibels ?? 0) - (before[column] ?? 0))}>
                {decibels === null ? 'n/a' : formatDecibels(decibels)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
