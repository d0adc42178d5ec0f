import { Play, Square } from 'lucide-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../../controls/Button.tsx';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from '../BlindTests.module.css';
import type { StepProps } from './step-props.ts';
import { useSounds } from './use-sounds.ts';
import { VolumeSlider } from './VolumeSlider.tsx';

export function VolumeStep({ host, player, step, reply, change }: StepProps<'volume'>): ReactNode {
  const { sounds, notice } = useSounds(host, step.index, 0, 1);
  const playing = useStore(player.state, (state) => state.playing);
  useLayoutEffect(() => {
    if (sounds) player.load({ sounds, loops: true });
    return () => player.unload();
  }, [player, sounds]);
  const toggle = (): void => (playing ? player.pause() : player.play(0));
  useShortcut('space', 'Play or stop', toggle);
  return (
    <>
      <p className={styles.prose}>
        Play the sound and set a comfortable volume, here and on your device. It then stays as it is
        for the whole test.
      </p>
      <div className={styles.volume}>
        <Button icon={playing ? Square : Play} shortcut="space" disabled={!sounds} onClick={toggle}>
          {playing ? 'Stop' : 'Play'}
        </Button>
        <VolumeSlider reply={reply} change={change} />
        <p className={styles.note}>{notice}</p>
      </div>
    </>
  );
}
