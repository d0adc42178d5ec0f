import type { ReactNode } from 'react';
import { originWithoutSound } from '../../app/engine/no-original.ts';
import { changeSettings, useDocument } from '../../app/stores/document.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import { Section } from '../controls/Section.tsx';
import { AlgorithmFields } from './AlgorithmFields.tsx';
import { ConvergenceChart } from './ErrorCharts.tsx';
import styles from './SidePanel.module.css';

export function AlgorithmSection({ settings }: { settings: Settings }): ReactNode {
  const { label, help, citation, iterations, takesStartPhase } = ALGORITHMS[settings.algorithm];
  const origin = useDocument(({ document }) => originWithoutSound(document));
  return (
    <Section title="Phase" summary={label} defaultOpen>
      <AlgorithmFields settings={settings} onChange={changeSettings} />
      {isRepair(settings) && (
        <p className={styles.note}>
          In Repair it runs only where sound has no phase: drawn, sprayed, moved or stretched.
        </p>
      )}
      {origin && settings.algorithm === 'original' && (
        <p className={styles.note} role="note">
          {origin} has no original phase, so this acts as zero phase. Choose another algorithm.
        </p>
      )}
      <p className={styles.note}>
        {help}
        {citation && <cite>{citation}</cite>}
      </p>
      {(takesStartPhase || settings.algorithm === 'best') && (
        <ConvergenceChart iterations={settings.iterations ?? iterations?.default ?? 1} />
      )}
    </Section>
  );
}
