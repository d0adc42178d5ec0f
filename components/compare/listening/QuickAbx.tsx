import type { ReactNode } from 'react';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { LONGEST_SECONDS } from '../../../app/compare/listening/test-sounds.ts';
import { Button } from '../../controls/Button.tsx';
import { PairChoice } from './PairChoice.tsx';
import styles from './QuickAbx.module.css';
import { useMaking } from './use-making.ts';
import { useOpenSound } from './use-open-sound.ts';
import { usePair } from './use-pair.ts';

/** Starts an ABX test on the open sound, with no form to fill in. */
export function QuickAbx(): ReactNode {
  const { pair } = usePair();
  const sound = useOpenSound();
  const trials = useDraft((draft) => draft.trials);
  const { progress, make, cancel } = useMaking();

  function start(): void {
    if (!sound) return;
    const title = `ABX on ${sound.name}`;
    void make({ title, method: 'abx', trials, sounds: [sound], conditions: pair }, 'Anonymous');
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
