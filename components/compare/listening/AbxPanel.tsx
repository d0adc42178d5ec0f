import { Play, Volume2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../controls/Button.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './AbxPanel.module.css';
import type { PanelProps } from './panel.ts';

const VOICES = ['a', 'b', 'x'];
const ANSWERS = [
  { label: 'X is A', key: 'arrowleft' },
  { label: 'X is B', key: 'arrowright' },
];

export function AbxPanel({ items: [x], playingVoice, play, respond }: PanelProps): ReactNode {
  useShortcut(VOICES, 'Play A, B or X', ({ key }) => play(VOICES.indexOf(key.toLowerCase())));
  useShortcut(ANSWERS[0].key, 'X is A', () => x.heard && respond(0, 0));
  useShortcut(ANSWERS[1].key, 'X is B', () => x.heard && respond(0, 1));
  return (
    <div className={styles.panel}>
      <div className={styles.buttons}>
        {VOICES.map((key, voice) => (
          <Button
            key={key}
            className={styles.voice}
            icon={playingVoice === voice ? Volume2 : Play}
            aria-label={`Play ${key.toUpperCase()}`}
            help="It takes over at the same moment of the sound."
            helpSide="top"
            shortcut={key}
            pressed={playingVoice === voice}
            onClick={() => play(voice)}
          >
            {key.toUpperCase()}
          </Button>
        ))}
      </div>
      <div className={styles.buttons} role="group" aria-label="Your answer">
        {ANSWERS.map(({ label, key }, answer) => (
          <Button
            key={key}
            className={styles.answer}
            help="You can change your mind until you go on."
            shortcut={key}
            disabled={!x.heard}
            pressed={x.response === answer}
            onClick={() => respond(0, answer)}
          >
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}
