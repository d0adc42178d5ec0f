import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { matchLoudness, seek, togglePlay, useAudition } from '../../../app/compare/audition.ts';
import type { Entry } from '../../../app/compare/comparison.ts';
import { setLoopRegion } from '../../../app/playback/player.ts';
import { useTransport, type TimeRange } from '../../../app/stores/transport.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { formatDecibels } from '../../quantities.ts';
import { Clock, PlayButtons } from '../../transport/PlayControls.tsx';
import transport from '../../transport/TransportBar.module.css';
import styles from './SideBySide.module.css';
import { useAuditionKeys } from './use-audition-keys.ts';

export function AuditionBar({ whole, entries }: { whole: TimeRange; entries: Entry[] }): ReactNode {
  const playing = useAudition((state) => state.playing);
  const matchesLoudness = useAudition((state) => state.matchesLoudness);
  const { loopRegion, volumeDb } = useTransport();
  useAuditionKeys(whole, entries);
  return (
    <div className={`${transport.bar} ${styles.auditionBar}`} role="group" aria-label="Transport">
      <PlayButtons
        playing={playing}
        playHelp="Plays the marked card. Number keys switch to another."
        loopHelp="Repeats the sound, or the part that you drag out on a picture."
        onToStart={() => seek(0)}
        onTogglePlay={togglePlay}
      >
        <IconButton
          icon={X}
          label="Clear loop"
          help="Removes the loop region."
          shortcut="shift+l"
          disabled={!loopRegion}
          onClick={() => setLoopRegion(null)}
        />
      </PlayButtons>
      <Clock player={useAudition} endSeconds={whole.endSeconds} />
      <Checkbox
        label="Match loudness"
        help="Turns each down to the quietest (ITU-R BS.1770), since louder tends to sound better."
        checked={matchesLoudness}
        onChange={matchLoudness}
      />
      <div className={transport.volume}>
        <Slider
          label="Volume"
          help="How loud playback is."
          value={volumeDb}
          min={-48}
          max={12}
          format={formatDecibels}
          onChange={(db) => useTransport.setState({ volumeDb: db })}
        />
      </div>
      <p className={styles.hint}>
        Keys 1 to {entries.length} switch while it plays. Drag on a picture to loop a part.
      </p>
    </div>
  );
}
