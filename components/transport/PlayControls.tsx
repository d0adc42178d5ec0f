import { Pause, Play, Repeat, SkipBack } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { useTransport } from '../../app/stores/transport.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { clockTime } from './clock-time.ts';
import styles from './TransportBar.module.css';
import { toggleLoop } from './use-transport-keys.ts';

interface PlayButtonsProps {
  playing: boolean;
  playHelp: string;
  loopHelp: string;
  onToStart(): void;
  onTogglePlay(): void;
  /** Further buttons. */
  children?: ReactNode;
}

export function PlayButtons(props: PlayButtonsProps): ReactNode {
  const { playing, playHelp, loopHelp, onToStart, onTogglePlay, children } = props;
  const looping = useTransport((state) => state.looping);
  return (
    <div className={styles.group}>
      <IconButton
        icon={SkipBack}
        label="To start"
        help="Moves the playhead to the start of the loop, or of the sound."
        shortcut="home"
        onClick={onToStart}
      />
      <IconButton
        className={styles.play}
        variant="primary"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        help={playHelp}
        shortcut="space"
        onClick={onTogglePlay}
      />
      <IconButton
        icon={Repeat}
        label="Loop"
        help={loopHelp}
        shortcut="l"
        pressed={looping}
        onClick={toggleLoop}
      />
      {children}
    </div>
  );
}

interface ClockProps {
  player: Pick<
    StoreApi<{ playing: boolean; seconds: number }>,
    'getState' | 'getInitialState' | 'subscribe'
  >;
  endSeconds: number;
}

export function Clock({ player, endSeconds }: ClockProps): ReactNode {
  // New text costs a layout and a paint, and nobody reads more than ten figures a second.
  const seconds = useStore(player, ({ playing, seconds }) =>
    playing ? Math.floor(seconds * 10) / 10 : seconds,
  );
  return (
    <span className={styles.clock}>
      <span role="timer" aria-label="Playhead">
        {clockTime(seconds)}
      </span>
      <small> / {clockTime(endSeconds)}</small>
    </span>
  );
}
