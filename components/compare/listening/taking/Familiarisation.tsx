import { Play, Square } from 'lucide-react';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { sumOf } from '../../../../experiments/listening/statistics/descriptive.ts';
import { Button } from '../../../controls/Button.tsx';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from '../BlindTests.module.css';
import type { StepProps } from './step-props.ts';
import { useSounds } from './use-sounds.ts';

/** Every version of each sound, to be heard freely. A sound loads when it is first asked for. */
export function Familiarisation({ host, player, step }: StepProps<'familiarisation'>): ReactNode {
  const { rows } = step;
  const [asked, setAsked] = useState<{ row: number; version: number }>();
  const row = asked?.row ?? 0;
  const { sounds, notice } = useSounds(host, step.index, sumOf(rows.slice(0, row)), rows[row]);
  const { voice, playing } = useStore(player.state);
  useLayoutEffect(() => {
    if (sounds) player.load({ sounds, loops: true });
    return () => player.unload();
  }, [player, sounds]);
  useLayoutEffect(() => {
    if (sounds && asked) player.play(asked.version);
  }, [player, sounds, asked]);
  useShortcut('space', 'Play or stop', () => (playing ? player.pause() : player.play(voice)));
  return (
    <>
      <p className={styles.prose}>
        Listen to these versions, to get to know the sounds and the range of their faults. Nothing
        is rated here, and the trials show the versions in other orders.
      </p>
      {rows.map((count, at) => (
        <div key={at} className={styles.row} role="group" aria-label={`Sound ${at + 1}`}>
          <span className={styles.rowName}>Sound {at + 1}</span>
          {Array.from({ length: count }, (_, version) => {
            const isPlaying = playing && at === row && version === voice;
            return (
              <Button
                key={version}
                icon={isPlaying ? Square : Play}
                aria-label={`Play ${version === 0 ? 'reference' : `version ${version}`}`}
                pressed={isPlaying}
                onClick={() => (isPlaying ? player.pause() : setAsked({ row: at, version }))}
              >
                {version === 0 ? 'Reference' : version}
              </Button>
            );
          })}
        </div>
      ))}
      <p className={styles.waiting} role="status">
        {notice}
      </p>
    </>
  );
}
