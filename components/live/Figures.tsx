import type { ReactNode } from 'react';
import { useLive } from '../../app/live/store.ts';
import type { LiveReport } from '../../dsp/live/report.ts';
import { formatDecibels } from '../quantities.ts';
import styles from './Figures.module.css';

function aboutError(figures: LiveReport | null): string {
  if (figures?.method === 'bypass') return 'Bypass rebuilds nothing.';
  if (figures?.errorDb === null) return 'Waiting for sound.';
  return 'Over the last second. Lower is better.';
}

/** A worklet's clock ticks in whole milliseconds, so the worst frame is known only by a bound. */
function worstFrame({ worstFrameMs, deadlineMs }: LiveReport): string {
  return `< ${worstFrameMs + 1} ms of ${deadlineMs.toFixed(1)} ms`;
}

function aboutFrames({ meanFrameMs, missedDeadlines }: LiveReport): string {
  const missed = `${missedDeadlines || 'No'} ${missedDeadlines > 1 ? 'deadlines' : 'deadline'}`;
  return `${meanFrameMs.toFixed(2)} ms on average. ${missed} missed.`;
}

/** The figures change several times a second, so screen readers read them only when asked. */
export function Figures(): ReactNode {
  const figures = useLive((live) => live.figures);
  const errorDb = figures?.errorDb ?? null;
  const load = figures ? Math.min((figures.worstFrameMs + 1) / figures.deadlineMs, 1) : 0;
  return (
    <section className={styles.figures}>
      <h2>Running error</h2>
      <p className={styles.error} role="status" aria-live="off" aria-label="Running error">
        <var>E</var> {errorDb === null ? '–' : formatDecibels(errorDb)}
      </p>
      <small>{aboutError(figures)}</small>
      <p className={styles.row}>
        <span aria-hidden>Delay</span>
        <span role="status" aria-live="off" aria-label="Delay">
          {figures ? `${figures.delayMs.toFixed(1)} ms` : '–'}
        </span>
      </p>
      <small>The sound card adds its own.</small>
      <p className={styles.row}>
        <span aria-hidden>Worst frame time</span>
        <span role="status" aria-live="off" aria-label="Worst frame time">
          {figures ? worstFrame(figures) : '–'}
        </span>
      </p>
      <div className={styles.load} data-late={Boolean(figures?.missedDeadlines)}>
        <div style={{ width: `${100 * load}%` }} />
      </div>
      <small>{figures ? aboutFrames(figures) : 'Each frame must be done before the next.'}</small>
    </section>
  );
}
