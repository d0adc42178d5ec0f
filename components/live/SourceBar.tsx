import { Circle, Mic, MicOff, Repeat, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { setMonitoring, startLive, stopLive, toggleRecording } from '../../app/live/run.ts';
import { useLive, type LiveSource } from '../../app/live/store.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';
import { clockTime } from '../transport/clock-time.ts';
import styles from './LiveWorkspace.module.css';

export function SourceBar(): ReactNode {
  const { source, isRunning, isMonitoring, recordedSeconds } = useLive();
  const isRecording = recordedSeconds !== null;
  const toggle = (pressed: LiveSource): void =>
    source === pressed ? stopLive() : void startLive(pressed);

  useShortcut('space', 'Loop the current sound, or stop', () => toggle(source ?? 'loop'));
  useShortcut('m', 'Monitor, or mute', () => isRunning && setMonitoring(!isMonitoring));
  useShortcut('r', 'Record into Edit', () => void toggleRecording());

  return (
    <div className={styles.bar}>
      <Button
        icon={source === 'microphone' ? MicOff : Mic}
        variant={source ? 'plain' : 'primary'}
        help="Rebuilds the phase of what the microphone hears. Nothing leaves this device."
        disabled={isRecording && source !== 'microphone'}
        onClick={() => toggle('microphone')}
      >
        {source === 'microphone' ? 'Stop microphone' : 'Start microphone'}
      </Button>
      <Button
        icon={source === 'loop' ? Square : Repeat}
        help="Plays the open sound round and round: of a long one, up to 30 s from the playhead."
        shortcut="space"
        disabled={isRecording && source !== 'loop'}
        onClick={() => toggle('loop')}
      >
        {source === 'loop' ? 'Stop loop' : 'Loop current sound'}
      </Button>
      {isRunning && (
        <Checkbox
          label="Monitor"
          help="Sends the processed sound to the speakers (M). Recording works either way."
          checked={isMonitoring}
          onChange={setMonitoring}
        />
      )}
      {isRunning && source === 'microphone' && (
        <p className={`${styles.note} ${styles.warning}`}>
          {isMonitoring ? 'Keep to headphones' : 'Muted. Put on headphones first'}: speakers can
          howl.
        </p>
      )}
      <Button
        className={styles.record}
        icon={isRecording ? Square : Circle}
        aria-label={isRecording ? 'Stop recording' : 'Record'}
        help="Records the processed sound, even while it is muted, and opens it in Edit."
        shortcut="r"
        disabled={!isRunning}
        onClick={() => void toggleRecording()}
      >
        {isRecording ? `Stop ${clockTime(recordedSeconds).slice(0, -2)}` : 'Record'}
      </Button>
    </div>
  );
}
