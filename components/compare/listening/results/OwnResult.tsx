import { useMemo, useState, type ReactNode } from 'react';
import { listed } from '../../../../experiments/listening/pages.ts';
import { analyse } from '../../../../experiments/listening/results/analysis.ts';
import { pairsOf } from '../../../../experiments/listening/results/choices.ts';
import { sectionOf } from '../../../../experiments/listening/results/sections.ts';
import type { Part } from '../../../../experiments/listening/results/judgements.ts';
import type { TestDescription, TestResult } from '../../../../experiments/listening/test-record.ts';
import { AbxVerdict } from './AbxVerdict.tsx';
import styles from './figures.module.css';
import { SoundChoice } from './SoundChoice.tsx';
import { TableView } from './TableView.tsx';

/** A listener's own figures. */
export function OwnResult({ result }: { result: TestResult }): ReactNode {
  const { test, parts } = useMemo(() => analyse([result], false), [result]);
  return parts.map((part, at) => {
    const reasons = [...part.reasons.values()].flat();
    return (
      <div key={at} className={styles.card}>
        {parts.length > 1 && <h3>{part.title}</h3>}
        {part.method === 'abx' ? (
          pairsOf(test, part.judgements).map((pair, index) => (
            <AbxVerdict key={index} pair={pair} />
          ))
        ) : (
          <OwnTable test={test} part={part} />
        )}
        {reasons.length > 0 && (
          <p className={styles.warning}>
            You {listed(reasons)}, so the screening may leave your ratings out.
          </p>
        )}
      </div>
    );
  });
}

function OwnTable({ test, part }: { test: TestDescription; part: Part }): ReactNode {
  const [sound, setSound] = useState<number>();
  const table = sectionOf(test, part, sound).tables.at(0);
  return (
    <>
      <SoundChoice test={test} part={part} sound={sound} onChange={setSound} />
      {table && <TableView table={{ ...table, note: undefined }} />}
    </>
  );
}
