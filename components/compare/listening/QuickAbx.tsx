import type { ReactNode } from 'react';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { LONGEST_SECONDS } from '../../../experiments/listening/making/advice.ts';
import type { Plan } from '../../../experiments/listening/making/design.ts';
import { ANONYMOUS } from '../../../experiments/listening/result-sets.ts';
import { Button } from '../../controls/Button.tsx';
import { PairChoice } from './PairChoice.tsx';
import styles from './QuickAbx.module.css';
import { useMaking } from './use-making.ts';
import { useOpenSound } from './use-open-sound.ts';
import { usePair } from './use-pair.ts';

const TRIALS_ONLY: Omit<Plan, 'title' | 'trials'> = {
  method: 'abx',
  isForced: true,
  instructions: '',
  consent: '',
  hasVolumeStep: false,
  freeVolume: true,
  hasTraining: false,
  questions: [],
  showsResults: true,
  preparation: { aligns: false, level: 'item', longestSeconds: LONGEST_SECONDS },
};

/** Starts an ABX test on the open sound, with no form to fill in. */
export function QuickAbx(): ReactNode {
  const { pair } = usePair();
  const sound = useOpenSound();
  const trials = useDraft((draft) => draft.trials);
  const { progress, make, cancel } = useMaking();

  function start(): void {
    if (!sound) return;
    const title = `ABX on ${sound.name}`;
    const versions = pair.map((condition) => ({ condition, sound }));
    void make({ ...TRIALS_ONLY, title, trials }, [{ name: sound.name, versions }], ANONYMOUS);
  }
  return (
    <div className={styles.quick} role="group" aria-label="Blind ABX test">
      <PairChoice />
      {progress === null ? (
        <Button
          help={`Find out in ${trials} blind trials whether you can tell A from B, on up to ${LONGEST_SECONDS} s of the sound or its loop.`}
          disabled={!sound || pair.length < 2}
          onClick={start}
        >
          Start ABX
        </Button>
      ) : (
        <Button help="The test starts when both are rebuilt." onClick={cancel}>
          Cancel ({Math.round(100 * progress)}%)
        </Button>
      )}
    </div>
  );
}
