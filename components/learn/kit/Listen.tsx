import { Play, Square } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { LessonPlayer } from '../../../app/learn/lesson-player.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { Button } from '../../controls/Button.tsx';
import styles from './Listen.module.css';

interface ListenProps {
  /** A button for each; one whose sound is still to come is disabled. */
  sounds: readonly { label: string; sound: Sound | null | undefined; help?: string }[];
}

/** Loops one of several sounds. Changing among them, or to a newer version, keeps the position. */
export function Listen({ sounds }: ListenProps): ReactNode {
  const [playing, setPlaying] = useState<number | null>(null);
  const [player] = useState(() => new LessonPlayer(() => setPlaying(null)));
  const heard = playing === null ? null : (sounds[playing]?.sound ?? null);
  useEffect(() => player.play(heard), [player, heard]);
  useEffect(() => () => player.close(), [player]);
  return (
    <div role="group" aria-label="Listen" className={styles.listen}>
      {sounds.map(({ label, sound, help }, index) => (
        <Button
          key={index}
          icon={index === playing ? Square : Play}
          pressed={index === playing}
          disabled={!sound}
          help={help ?? 'Plays it on a loop. Press again to stop.'}
          onClick={() => {
            // Safari starts sound only within the click itself.
            player.play(index === playing ? null : (sound ?? null));
            setPlaying(index === playing ? null : index);
          }}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
