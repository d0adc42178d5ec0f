import { useEffect, type ReactNode } from 'react';
import { rangeOf, startAudition } from '../../../app/compare/audition.ts';
import { followDocument, useComparison } from '../../../app/compare/comparison.ts';
import { QuickAbx } from '../listening/QuickAbx.tsx';
import { AuditionBar } from './AuditionBar.tsx';
import { ComparisonCharts } from './ComparisonCharts.tsx';
import { EntryCard } from './EntryCard.tsx';
import { Explanations } from './Explanations.tsx';
import { PinBar } from './PinBar.tsx';
import styles from './SideBySide.module.css';

export function SideBySide(): ReactNode {
  const { subject, entries } = useComparison();
  useEffect(followDocument, []);
  useEffect(startAudition, []);
  if (!subject) return null;
  return (
    <div className={styles.page}>
      <div className={styles.stage}>
        <PinBar subject={subject} />
        <ul className={styles.cards} aria-label="Variants" data-few={entries.length <= 4}>
          {entries.map((entry, index) => (
            <EntryCard key={entry.id} entry={entry} index={index} subject={subject} />
          ))}
        </ul>
      </div>
      <aside className={styles.side} aria-label="Test and charts">
        <section className={styles.question}>
          <h2>Can you hear a difference?</h2>
          <QuickAbx />
        </section>
        <section className={styles.question}>
          <h2>Why do they differ?</h2>
          <Explanations />
        </section>
        <ComparisonCharts entries={entries} subject={subject} />
      </aside>
      <AuditionBar whole={rangeOf(subject)} entries={entries} />
    </div>
  );
}
