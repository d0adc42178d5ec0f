import { Pointer } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './LessonLayout.module.css';

/** The lesson's sentences beside its stage, or above it on a narrow screen. The frame has the title. */
export function LessonLayout(props: { text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.lesson}>
      <article className={styles.text} aria-label="Explanation" tabIndex={0}>
        {props.text}
      </article>
      <section className={styles.stage} aria-label="Experiment">
        {props.children}
      </section>
    </div>
  );
}

/** A prompt on what to try, among the sentences. */
export function TryThis({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.prompt}>
      <strong>
        <Pointer size={14} aria-hidden /> Try this
      </strong>
      {children}
    </div>
  );
}

/** A row of controls that wraps. */
export function Controls({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.controls}>{children}</div>;
}

interface FiguresProps {
  /** What `useLessonJob` gave: old figures fade while new ones are computed. */
  job: { busy: boolean; error: string | null; output: unknown };
  columns?: number;
  children: ReactNode;
}

/** A grid of the figures of one job, or the reason why there are none. */
export function Figures({ job, columns = 1, children }: FiguresProps): ReactNode {
  if (job.error) {
    return (
      <p role="alert" className={styles.error}>
        {job.error}
      </p>
    );
  }
  return (
    <div
      className={styles.figures}
      aria-busy={job.busy}
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {job.output ? children : <p className={styles.waiting}>Computing…</p>}
    </div>
  );
}

/** A measured number under its name. */
export function Readout({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.readout}>
      <span aria-hidden>{label}</span>
      <output aria-label={label}>{children}</output>
    </div>
  );
}
