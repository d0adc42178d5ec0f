import { Gauge, Volume2, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import { seekToStart, togglePlay } from '../../app/playback/player.ts';
import { useTransport } from '../../app/stores/transport.ts';
import { Button } from '../controls/Button.tsx';
import { Popover } from '../controls/Popover.tsx';
import { useActions } from '../controls/use-actions.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Slider } from '../controls/Slider.tsx';
import { Clock, PlayButtons } from './PlayControls.tsx';
import styles from './TransportBar.module.css';
import { toggleMute, useTransportKeys } from './use-transport-keys.ts';

const AUDITION_CHOICES = [
  {
    value: 'original',
    label: 'Original',
    shortcut: '1',
    help: 'The sound as it was opened, with only your cuts and insertions.',
  },
  { value: 'result', label: 'Result', shortcut: '2', help: 'With your edits and rebuilt phase.' },
  {
    value: 'difference',
    label: 'Difference',
    shortcut: '3',
    help: 'Result minus original. New phase makes it loud even where the two sound alike.',
  },
] as const;

export function TransportBar(): ReactNode {
  const playing = useTransport((state) => state.playing);
  const duration = useTransport((state) => state.durationSeconds);
  const audition = useTransport((state) => state.audition);
  const noDifference = useTransport((state) => state.noDifference);
  useTransportKeys();
  return (
    <div className={styles.bar} role="group" aria-label="Transport">
      <PlayButtons
        playing={playing}
        playHelp="You can paint while the sound plays."
        loopHelp="Repeats the whole sound, or the part that you drag out in the overview."
        onToStart={seekToStart}
        onTogglePlay={togglePlay}
      />
      <Clock player={useTransport} endSeconds={duration} />
      <Segmented
        label="Listen to"
        value={audition}
        options={AUDITION_CHOICES.map((choice) =>
          choice.value === 'difference' && noDifference
            ? { ...choice, disabled: true, help: noDifference }
            : choice,
        )}
        onChange={(choice) => useTransport.setState({ audition: choice })}
      />
      <Listening />
    </div>
  );
}

const SPEEDS = [1, 2, 4, 10, 20].map((times) => ({
  value: 1 / times,
  label: times === 1 ? 'Full' : `1/${times}`,
}));

function Listening(): ReactNode {
  const volumeDb = useTransport((state) => state.volumeDb);
  const muted = useTransport((state) => state.muted);
  const speed = useTransport((state) => state.speed);
  useActions(
    SPEEDS.map(({ value, label }) => ({
      label: `Play at ${label.toLowerCase()} speed`,
      fits: () => value !== speed,
      run: () => useTransport.setState({ speed: value }),
    })),
  );
  const trigger = (
    <Button
      variant="quiet"
      icon={Gauge}
      aria-label="Speed and volume"
      help="Slows playback down, and sets its volume."
    >
      {speed < 1 && SPEEDS.find(({ value }) => value === speed)?.label}
    </Button>
  );
  return (
    <div className={styles.group}>
      <IconButton
        icon={muted ? VolumeX : Volume2}
        label="Mute"
        help="Silences playback without stopping it."
        shortcut="m"
        pressed={muted}
        onClick={toggleMute}
      />
      <Popover label="Speed and volume" side="top" trigger={trigger}>
        <Segmented
          label="Speed"
          help="Slower is also lower, as on tape, so that a click or an ultrasonic call can be heard."
          value={speed}
          options={SPEEDS}
          onChange={(value) => useTransport.setState({ speed: value })}
        />
        <Slider
          label="Volume"
          help="How loud playback is. Exported files keep their level."
          value={volumeDb}
          min={-48}
          max={12}
          format={(db) => `${db > 0 ? '+' : ''}${db} dB`.replace('-', '−')}
          onChange={(db) => useTransport.setState({ volumeDb: db, muted: false })}
        />
      </Popover>
    </div>
  );
}
