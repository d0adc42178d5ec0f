import { ticks } from 'd3';
import type { ReactNode } from 'react';
import styles from './PlaneFigure.module.css';

interface TicksProps {
  side: 'left' | 'right' | 'bottom';
  range: readonly [number, number];
  count: number;
  suffix?: string;
}

/** Round values along one side of a `PlaneFigure`. */
export function Ticks({ side, range: [low, high], count, suffix = '' }: TicksProps): ReactNode {
  const along = side === 'bottom' ? 'left' : 'bottom';
  return (
    <div className={styles.ticks} data-side={side} aria-hidden>
      {ticks(low, high, Math.max(count, 2)).map((value) => (
        <span key={value} style={{ [along]: `${(100 * (value - low)) / (high - low)}%` }}>
          {(Math.abs(value) >= 1000 ? `${value / 1000}k` : `${value}`).replace('-', '−') + suffix}
        </span>
      ))}
    </div>
  );
}
