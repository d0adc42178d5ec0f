import { useLayoutEffect, useEffectEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Sound } from '../../../../dsp/sound.ts';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from '../BlindTests.module.css';
import { CategoryPanel } from './CategoryPanel.tsx';
import { ChoicePanel } from './ChoicePanel.tsx';
import { LoopBar } from './LoopBar.tsx';
import { RatingPanel } from './RatingPanel.tsx';
import type { StepProps } from './step-props.ts';
import { useSounds } from './use-sounds.ts';
import { VolumeSlider } from './VolumeSlider.tsx';

const PANELS = {
  abx: ChoicePanel,
  preference: ChoicePanel,
  mushra: RatingPanel,
  bs1116: RatingPanel,
  mos: CategoryPanel,
};

/** The trial in hand. It is never told what is behind a voice, so it cannot let it out. */
export function TrialView({ host, player, step, reply, change }: StepProps<'trial'>): ReactNode {
  const { method, voices } = step;
  const { sounds, notice } = useSounds(host, step.index, 0, voices.length);
  const { voice, playing } = useStore(player.state);
  const loops = method !== 'mos' && !step.playsOnce;
  const load = useEffectEvent((loaded: Sound[]) =>
    player.load({
      sounds: loaded,
      loops,
      topic: loops ? step.sound : undefined,
      restarts: method === 'mos',
      onPlay: (at) => change(({ plays }) => ({ plays: plays.with(at, plays[at] + 1) })),
      onHeard: (at, seconds) =>
        change(({ heardSeconds }) => ({
          heardSeconds: heardSeconds.with(at, heardSeconds[at] + seconds),
        })),
    }),
  );
  useLayoutEffect(() => {
    if (sounds) load(sounds);
    return () => player.unload();
  }, [player, sounds]);

  const keys = voices.map(({ key }) => key.toLowerCase());
  const toggle = (): void => (playing ? player.pause() : player.play(voice));
  useShortcut(keys, 'Play a version', ({ key }) => player.play(keys.indexOf(key.toLowerCase())));
  useShortcut('space', 'Play or stop', toggle);

  const Panel = PANELS[method];
  const playingSound = sounds?.at(voice);
  return (
    <>
      <div className={styles.stage} inert={!sounds}>
        <Panel
          step={step}
          reply={reply}
          playingVoice={playing ? voice : null}
          play={(at) => player.play(at)}
          respond={(at, value) =>
            change(({ responses }) => ({ responses: responses.with(at, value) }))
          }
        />
      </div>
      {playingSound ? (
        <LoopBar
          player={player}
          seconds={playingSound.channels[0].length / playingSound.sampleRate}
          loops={loops}
          onToggle={toggle}
        >
          {step.freeVolume && <VolumeSlider reply={reply} change={change} />}
        </LoopBar>
      ) : (
        <p className={styles.waiting} role="status">
          {notice}
        </p>
      )}
    </>
  );
}
