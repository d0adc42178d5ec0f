import type { ReactNode } from 'react';
import { whyUnavailable } from '../../document/check-settings.ts';
import {
  ALGORITHMS,
  startsAtRandom,
  type AlgorithmName,
  type RetrievalSettings,
} from '../../dsp/retrieval/algorithms.ts';
import { START_PHASES, type StartPhase } from '../../dsp/retrieval/problem.ts';
import type { Settings } from '../../document/settings.ts';
import { JOINT_ITERATIONS } from '../../dsp/mel/joint.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select, type Choice } from '../controls/Select.tsx';

function algorithmOptions(settings: Settings): Choice<AlgorithmName>[] {
  return Object.entries(ALGORITHMS).map(([name, { label, help }]) => {
    const value = name as AlgorithmName;
    const obstacle = whyUnavailable(value, settings);
    if (!obstacle) return { value, label, help };
    return {
      value,
      label: `${label} (needs the rectangular lattice)`,
      help: obstacle,
      disabled: true,
    };
  });
}

const START_LABELS: Record<StartPhase, string> = {
  zero: 'Zero phase',
  random: 'Random phase',
  pghi: 'PGHI phase',
};

interface AlgorithmFieldsProps {
  settings: Settings;
  /** The sound is rebuilt from mel bands. */
  isMel?: boolean;
  onChange(change: Partial<RetrievalSettings>): void;
}

/** The choice of an algorithm, and the parameters that it takes. */
export function AlgorithmFields({ settings, isMel, onChange }: AlgorithmFieldsProps): ReactNode {
  const { lookahead, iterations, takesStartPhase, isBaseline } = ALGORITHMS[settings.algorithm];
  return (
    <>
      <Select
        label="Algorithm"
        help="How the phase is rebuilt from the magnitudes."
        value={settings.algorithm}
        options={algorithmOptions(settings)}
        onChange={(algorithm) => onChange({ algorithm, lookahead: null, iterations: null })}
      />
      {lookahead && (
        <NumberField
          label="Look-ahead"
          help="How many future frames the algorithm sees. Each adds one hop of delay."
          unit="frames"
          min={lookahead.min}
          max={lookahead.max}
          value={settings.lookahead ?? lookahead.default}
          onChange={(frames) => onChange({ lookahead: frames })}
        />
      )}
      {iterations && (
        <NumberField
          label="Iterations"
          help="More rounds of refinement take longer and usually lower the error."
          min={iterations.min}
          max={iterations.max}
          value={settings.iterations ?? iterations.default}
          onChange={(count) => onChange({ iterations: count })}
        />
      )}
      {isMel && !iterations && !isBaseline && (
        <NumberField
          label="Iterations"
          help="Joint iterations on magnitudes and phase. With 0 you hear the first guess."
          min={JOINT_ITERATIONS.min}
          max={JOINT_ITERATIONS.max}
          value={settings.iterations ?? JOINT_ITERATIONS.default}
          onChange={(count) => onChange({ iterations: count })}
        />
      )}
      {takesStartPhase && (
        <Select
          label="Start from"
          help="The phase that the first iteration refines."
          value={settings.startPhase}
          options={START_PHASES.map((value) => ({ value, label: START_LABELS[value] }))}
          onChange={(startPhase) => onChange({ startPhase })}
        />
      )}
      {startsAtRandom(settings) && (
        <NumberField
          label="Seed"
          help="The same seed gives the same random phase, and so the same samples."
          min={0}
          max={2 ** 32 - 1}
          value={settings.seed}
          onChange={(seed) => onChange({ seed })}
        />
      )}
    </>
  );
}
