import type { ReactNode } from 'react';
import type { Tick } from '../../app/pictures/ticks.ts';
import axes from '../edit/panes/Axes.module.css';
import styles from './Plot.module.css';

export function BottomAxis({ ticks }: { ticks: Tick[] }): ReactNode {
  return (
    <div className={`${styles.across} ${axes.time}`} aria-hidden>
      {ticks.map(({ position, label }) => (
        <span key={label} className={axes.tick} style={{ left: `${100 * position}%` }}>
          {label}
        </span>
      ))}
    </div>
  );
}
