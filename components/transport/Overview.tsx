import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setLoopRegion } from '../../app/playback/player.ts';
import { useTransport } from '../../app/stores/transport.ts';
import { Help } from '../controls/Help.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { LoopTrack } from './LoopTrack.tsx';
import styles from './Overview.module.css';
import { ViewFrame } from './ViewFrame.tsx';
import { Waveform } from './Waveform.tsx';

/** The whole sound at a glance, with the playhead, the loop and the part that the panes show. */
export function Overview(): ReactNode {
  const duration = useTransport((state) => state.durationSeconds);
  const looping = useTransport((state) => state.looping);
  const hasRegion = useTransport((state) => state.loopRegion !== null);
  return (
    <div className={styles.overview} data-looping={looping}>
      {duration > 0 && (
        <Help text="Click to move the playhead. Drag to mark a loop." side="top">
          <div className={styles.track} role="group" aria-label="Overview">
            <Waveform duration={duration} />
            <LoopTrack duration={duration} />
            <ViewFrame duration={duration} />
            <Playhead />
          </div>
        </Help>
      )}
      {hasRegion && (
        <IconButton
          className={styles.clear}
          icon={X}
          label="Clear loop"
          help="Removes the loop region."
          shortcut="shift+l"
          onClick={() => setLoopRegion(null)}
        />
      )}
    </div>
  );
}

function Playhead(): ReactNode {
  const fraction = useTransport((state) => state.seconds / state.durationSeconds);
  return <div className={styles.playhead} style={{ translate: `${100 * fraction}%` }} />;
}
