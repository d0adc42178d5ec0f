import { ChevronRight } from 'lucide-react';
import { createContext, useContext, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Facts } from './Facts.tsx';
import styles from './Section.module.css';
import { useActions } from './use-actions.ts';

/** Brings the panel into sight. Within such a panel, the command palette finds each section. */
export const ShowPanel = createContext<(() => void) | null>(null);

interface SectionProps {
  title: string;
  /** Stands in for the content while that is folded away. */
  summary?: string;
  /** What the palette finds it by, where the summary does not say what it holds. */
  finds?: string;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A foldable part of a panel, whose fields line up. */
export function Section({ title, summary, finds, defaultOpen, children }: SectionProps): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  const showPanel = useContext(ShowPanel);

  function reveal(): void {
    if (!details.current || !showPanel) return;
    flushSync(showPanel);
    details.current.open = true;
    details.current.querySelector('summary')?.focus();
    details.current.scrollIntoView({ block: 'nearest' });
  }

  // A count in the title is no part of the section's name.
  const label = `${title.replace(/ \(.*/, '')} section`;
  useActions(showPanel ? [{ label, help: finds ?? summary, run: reveal }] : []);
  return (
    <details ref={details} className={styles.section} open={defaultOpen}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        <span>{title}</span>
        {summary && <Facts text={summary} />}
      </summary>
      <div className={styles.content}>{children}</div>
    </details>
  );
}
