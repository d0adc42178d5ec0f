import { Play, Square } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BlindPlayer } from '../../../../app/compare/listening/blind-player.ts';
import { Button } from '../../../controls/Button.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import styles from './LoopBar.module.css';

/** The shortest that ITU-R BS.1534-3 allows. */
const SHORTEST_LOOP_SECONDS = 0.5;

interface LoopBarProps {
  player: BlindPlayer;
  seconds: number;
  loops: boolean;
  onToggle(): void;
  /** Further controls, at its end. */
  children?: ReactNode;
}

/** Where playback is, and what loops. It draws no waveform, which could tell items apart. */
export function LoopBar({ player, seconds, loops, onToggle, children }: LoopBarProps): ReactNode {
  const { playing, loop } = useStore(player.state);
  const playhead = useRef<HTMLDivElement>(null);
  const { startSeconds, endSeconds } = loop ?? { startSeconds: 0, endSeconds: seconds };

  useEffect(() => {
    if (!playing) return;
    let frame = requestAnimationFrame(function move() {
      playhead.current?.style.setProperty('left', `${(100 * player.seconds) / seconds}%`);
      frame = requestAnimationFrame(move);
    });
    return () => cancelAnimationFrame(frame);
  }, [player, playing, seconds]);

  const edge = {
    min: 0,
    max: Math.ceil(10 * seconds) / 10,
    step: 0.1,
    format: (value: number) => `${value.toFixed(1)} s`,
    help: 'Loop the part in which you hear a difference best.',
    disabled: seconds <= SHORTEST_LOOP_SECONDS,
  };
  const percent = (time: number): string => `${(100 * Math.min(time, seconds)) / seconds}%`;
  return (
    // A slider that kept the focus after a drag would take the arrow keys, which answer.
    <div className={styles.bar} onPointerUp={({ target }) => (target as HTMLElement).blur()}>
      <Button
        icon={playing ? Square : Play}
        aria-label={playing ? 'Stop' : 'Play'}
        help={`Playback starts at the beginning${loops ? ' of the loop' : ''}.`}
        shortcut="space"
        onClick={onToggle}
      />
      <div className={styles.time} aria-hidden>
        <div
          className={styles.loop}
          style={{ left: percent(startSeconds), right: `calc(100% - ${percent(endSeconds)})` }}
        />
        {playing && <div ref={playhead} className={styles.playhead} />}
      </div>
      {loops && (
        <>
          <Slider
            {...edge}
            label="Loop from"
            value={startSeconds}
            onChange={(start) => {
              const latest = Math.max(Math.min(endSeconds, seconds) - SHORTEST_LOOP_SECONDS, 0);
              player.setLoop({ startSeconds: Math.min(start, latest), endSeconds });
            }}
          />
          <Slider
            {...edge}
            label="Loop to"
            value={endSeconds}
            onChange={(end) => {
              const earliest = startSeconds + SHORTEST_LOOP_SECONDS;
              player.setLoop({ startSeconds, endSeconds: Math.max(end, earliest) });
            }}
          />
        </>
      )}
      {children}
    </div>
  );
}
