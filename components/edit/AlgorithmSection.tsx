import type { ReactNode } from 'react';
import { originWithoutSound } from '../../app/engine/no-original.ts';
import { changeSettings, useDocument } from '../../app/stores/document.ts';
import { ALGORITHMS, type AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import { goesThroughMel, jointIterations } from '../../document/rebuild/mel-settings.ts';
import { Section } from '../controls/Section.tsx';
import { useActions } from '../controls/use-actions.ts';
import { AlgorithmFields } from './AlgorithmFields.tsx';
import { AlgorithmImprove } from './AlgorithmImprove.tsx';
import { AlgorithmMelSection } from './AlgorithmMelSection.tsx';
import { ConvergenceChart } from './ErrorCharts.tsx';
import { RebuildScope } from './RebuildScope.tsx';
import styles from './SidePanel.module.css';

const CHOICES = Object.entries(ALGORITHMS).map(([name, { label, help }]) => ({
  label: `Algorithm: ${label}`,
  help,
  run: () =>
    changeSettings({ algorithm: name as AlgorithmName, lookahead: null, iterations: null }),
}));

interface AlgorithmSectionProps {
  settings: Settings;
  channelCount: number;
}

export function AlgorithmSection({ settings, channelCount }: AlgorithmSectionProps): ReactNode {
  const { label, help, citation, iterations, takesStartPhase } = ALGORITHMS[settings.algorithm];
  const origin = useDocument(({ document }) => originWithoutSound(document));
  const isMel = useDocument(({ document }) => document !== null && goesThroughMel(document));
  const isMelArray = isMel && settings.melBands === undefined;
  const inLab = !isRepair(settings);
  const iterates = takesStartPhase || settings.algorithm === 'best';
  useActions(CHOICES);
  return (
    <>
      <Section
        title="Phase"
        summary={label}
        finds="Algorithm, iterations, look-ahead, seed"
        defaultOpen={inLab}
      >
        <AlgorithmFields settings={settings} isMel={isMel} onChange={changeSettings} />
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
        {inLab && <RebuildScope settings={settings} channelCount={channelCount} />}
        {inLab && !isMel && <AlgorithmImprove settings={settings} />}
        {isMelArray && jointIterations(settings) > 0 && (
          <ConvergenceChart iterations={jointIterations(settings)} />
        )}
        {!isMel && iterates && (
          <ConvergenceChart iterations={settings.iterations ?? iterations?.default ?? 1} />
        )}
        <p className={styles.note}>
          {isMel &&
            jointIterations(settings) > 0 &&
            'From mel bands, it gives the start, and joint iterations then refine magnitudes and phase. '}
          {help}
          {citation && <cite>{citation}</cite>}
        </p>
      </Section>
      {inLab && !isMelArray && <AlgorithmMelSection settings={settings} />}
    </>
  );
}
