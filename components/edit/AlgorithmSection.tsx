import type { ReactNode } from 'react';
import { originWithoutSound } from '../../app/engine/no-original.ts';
import { changeSettings, useDocument } from '../../app/stores/document.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import {
  START_PHASES,
  type AlgorithmName,
  type RetrievalSettings,
  type StartPhase,
} from '../../dsp/settings.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Section } from '../controls/Section.tsx';
import { Select } from '../controls/Select.tsx';
import { ConvergenceChart } from './ErrorCharts.tsx';
import styles from './SidePanel.module.css';

const ALGORITHM_OPTIONS = Object.entries(ALGORITHMS).map(([name, { label, help }]) => ({
  value: name as AlgorithmName,
  label,
  help,
}));

const START_LABELS: Record<StartPhase, string> = {
  zero: 'Zero phase',
  random: 'Random phase',
  pghi: 'PGHI phase',
};

export function AlgorithmSection({ settings }: { settings: RetrievalSettings }): ReactNode {
  const { label, help, citation, lookahead, iterations, takesStartPhase } =
    ALGORITHMS[settings.algorithm];
  const origin = useDocument(({ document }) => originWithoutSound(document));
  const isRandom =
    settings.algorithm === 'random' || (takesStartPhase && settings.startPhase === 'random');
  return (
    <Section title="Phase" summary={label} defaultOpen>
      <Select
        label="Algorithm"
        help="How the phase is rebuilt from the magnitudes."
        value={settings.algorithm}
        options={ALGORITHM_OPTIONS}
        onChange={(algorithm) => changeSettings({ algorithm, lookahead: null, iterations: null })}
      />
      {lookahead && (
        <NumberField
          label="Look-ahead"
          help="How many future frames the algorithm sees. Each adds one hop of delay."
          unit="frames"
          min={lookahead.min}
          max={lookahead.max}
          value={settings.lookahead ?? lookahead.default}
          onChange={(frames) => changeSettings({ lookahead: frames })}
        />
      )}
      {iterations && (
        <NumberField
          label="Iterations"
          help="More rounds of refinement take longer and usually lower the error."
          min={iterations.min}
          max={iterations.max}
          value={settings.iterations ?? iterations.default}
          onChange={(count) => changeSettings({ iterations: count })}
        />
      )}
      {takesStartPhase && (
        <Select
          label="Start from"
          help="The phase that the first iteration refines."
          value={settings.startPhase}
          options={START_PHASES.map((value) => ({ value, label: START_LABELS[value] }))}
          onChange={(startPhase) => changeSettings({ startPhase })}
        />
      )}
      {isRandom && (
        <NumberField
          label="Seed"
          help="The same seed gives the same random phase, and so the same samples."
          min={0}
          max={2 ** 32 - 1}
          value={settings.seed}
          onChange={(seed) => changeSettings({ seed })}
        />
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
