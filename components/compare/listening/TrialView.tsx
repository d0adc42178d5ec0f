import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { BlindPlayer } from '../../../app/compare/listening/blind-player.ts';
import { changeSitting, type OpenTest } from '../../../app/compare/listening/open-test.ts';
import {
  advanced,
  isAnswered,
  withItem,
  type Sitting,
} from '../../../experiments/listening/sitting.ts';
import { Button } from '../../controls/Button.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import { AbxPanel } from './AbxPanel.tsx';
import styles from './BlindTests.module.css';
import { LoopBar } from './LoopBar.tsx';
import { MushraPanel } from './MushraPanel.tsx';
import { letterOf, type PanelProps } from './panel.ts';

/** The trial in hand. Its voices are the named ones, and then the hidden items. */
export function TrialView({ test, sitting }: { test: OpenTest; sitting: Sitting }): ReactNode {
  const { method, conditions } = test.description;
  const { done, trials } = sitting;
  const trial = trials[done];
  const versions = test.audio[trial.sound];
  const isAbx = method === 'abx';
  const named = isAbx ? [0, 1] : [conditions.findIndex(({ role }) => role === 'reference')];

  const [player] = useState(() => new BlindPlayer());
  const { voice, playing } = useStore(player.state);
  const load = useEffectEvent(() => {
    const order = [...named, ...trial.items.map(({ condition }) => condition)];
    player.load(order.map((condition) => versions[condition]));
  });
  useEffect(() => load(), [sitting.id, done]);
  useEffect(() => () => player.close(), [player]);

  function play(chosen: number): void {
    player.play(chosen);
    if (chosen < named.length || !player.state.getState().playing) return;
    changeSitting((old) => withItem(old, chosen - named.length, { heard: true }));
  }
  const toggle = (): void => (playing ? player.pause() : play(voice));
  const goOn = (): void => changeSitting((old) => advanced(old, new Date()));
  useShortcut('space', 'Play or stop', toggle);
  useShortcut('enter', 'Next trial', goOn);

  // The panels are never told what is behind an item, so they cannot let it out.
  const panel: PanelProps = {
    items: trial.items.map(({ heard, response }) => ({ heard, response })),
    playingVoice: playing ? voice : null,
    play,
    respond: (item, response) => changeSitting((old) => withItem(old, item, { response })),
  };
  const [{ channels, sampleRate }] = versions;
  return (
    <>
      <h3 className={styles.note} aria-live="polite">
        {isAbx ? 'Trial' : 'Sound'} {done + 1} of {trials.length} · <bdi>{sitting.listener}</bdi>
      </h3>
      {isAbx ? <AbxPanel {...panel} /> : <MushraPanel {...panel} />}
      <LoopBar player={player} seconds={channels[0].length / sampleRate} onToggle={toggle} />
      <div className={styles.footer}>
        <p className={`${styles.note} ${styles.grow}`} aria-live="polite">
          {isAbx ? abxPrompt(panel.items) : mushraPrompt(panel.items)}
        </p>
        <Button
          variant="primary"
          shortcut="enter"
          help="Your answer is then final."
          disabled={!isAnswered(trial)}
          onClick={goOn}
        >
          {done + 1 < trials.length ? 'Next' : 'Finish'}
        </Button>
      </div>
    </>
  );
}

function abxPrompt([x]: PanelProps['items']): string {
  if (!x.heard) return 'Listen to A, B and X. Their letters are their keys.';
  return x.response === null ? 'Say which one X is, with ← or →.' : 'Press Enter to go on.';
}

function mushraPrompt(items: PanelProps['items']): string {
  const left = items.flatMap(({ response }, index) => (response === null ? [letterOf(index)] : []));
  if (left.length > 0) {
    return `Still to hear and rate: ${left.join(', ')}. Letters or ← → play; ↑ ↓ rate, by 10 with Shift.`;
  }
  return items.some(({ response }) => response === 100)
    ? 'Press Enter to go on.'
    : 'One item is the reference itself, so one should have 100.';
}
