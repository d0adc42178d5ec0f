import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Section.module.css';

interface SectionProps {
  title: string;
  /** Stands in for the content while that is folded away. */
  summary?: string;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A foldable part of a panel, whose fields line up. */
export function Section({ title, summary, defaultOpen, children }: SectionProps): ReactNode {
  return (
    <details className={styles.section} open={defaultOpen}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        <span>{title}</span>
        <small>{summary}</small>
      </summary>
      <div className={styles.content}>{children}</div>
    </details>
  );
}
