import type { ReactNode } from 'react';
import type { LessonFields } from '../../../experiments/course/lesson.ts';
import styles from './LessonLayout.module.css';
import { Tasks, type TasksProps } from './Tasks.tsx';

interface LessonLayoutProps<Of extends LessonFields, Output> extends TasksProps<Of, Output> {
  text: ReactNode;
  children: ReactNode;
}

/** The lesson's sentences beside its stage, or above it on a narrow screen. The frame has the title. */
export function LessonLayout<Of extends LessonFields, Output>({
  text,
  children,
  ...tasks
}: LessonLayoutProps<Of, Output>): ReactNode {
  return (
    <div className={styles.lesson}>
      <div className={styles.side}>
        <article className={styles.text} aria-label="Explanation" tabIndex={0}>
          {text}
        </article>
        <Tasks {...tasks} />
      </div>
      <section className={styles.stage} aria-label="Experiment">
        {children}
      </section>
    </div>
  );
}

/** Controls that belong together, and stay on one line. */
export function Cluster({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.cluster}>{children}</div>;
}

/** Spans several columns of `Figures`, or all. */
export function Wide({ columns, children }: { columns?: number; children: ReactNode }): ReactNode {
  return <div style={{ gridColumn: columns ? `span ${columns}` : '1 / -1' }}>{children}</div>;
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
