import { Play, Volume2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../controls/Button.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './MushraPanel.module.css';
import { letterOf, type PanelProps } from './panel.ts';

/** The five equal parts of the scale, from the top. */
const QUALITIES = ['Excellent', 'Good', 'Fair', 'Poor', 'Bad'];
const UNRATED_POSITION = 50;
const REFERENCE = 0;
const RATING_KEYS = ['arrowup', 'arrowdown', 'shift+arrowup', 'shift+arrowdown'];

function spoken(rating: number | null): string {
  if (rating === null) return 'Not rated';
  return `${rating}, ${QUALITIES[Math.max(4 - Math.floor(rating / 20), 0)]}`;
}

export function MushraPanel({ items, playingVoice, play, respond }: PanelProps): ReactNode {
  const keys = items.map((_, item) => letterOf(item).toLowerCase());
  const voiceCount = items.length + 1;

  function rate(change: (old: number) => number): void {
    if (playingVoice === null || playingVoice === REFERENCE) return;
    const rating = change(items[playingVoice - 1].response ?? UNRATED_POSITION);
    respond(playingVoice - 1, Math.min(Math.max(rating, 0), 100));
  }
  function step({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): void {
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      rate((old) => old + (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1));
    } else {
      play(((playingVoice ?? 0) + (key === 'ArrowRight' ? 1 : voiceCount - 1)) % voiceCount);
    }
  }
  useShortcut('r', 'Play the reference', () => play(REFERENCE));
  useShortcut(keys, 'Play an item', ({ key }) => play(keys.indexOf(key.toLowerCase()) + 1));
  useShortcut(['arrowleft', 'arrowright'], 'Play the previous or next item', step);
  useShortcut(RATING_KEYS, 'Rate the playing item, by 1 or 10', step);
  useShortcut(['home', 'end'], 'Rate the playing item 0 or 100', ({ key }) =>
    rate(() => (key === 'End' ? 100 : 0)),
  );

  const playButton = (voice: number, label: string, key: string): ReactNode => (
    <Button
      className={styles.play}
      icon={playingVoice === voice ? Volume2 : Play}
      aria-label={`Play ${label}`}
      help={voice === REFERENCE ? 'What the items should sound like.' : 'Play it to rate it.'}
      shortcut={key}
      pressed={playingVoice === voice}
      onClick={() => play(voice)}
    >
      {label}
    </Button>
  );

  return (
    <div className={styles.panel}>
      <div className={styles.legend}>
        <div className={styles.scale}>
          {QUALITIES.map((quality, index) => (
            <div key={quality}>
              {quality}
              <small>
                {80 - 20 * index}–{100 - 20 * index}
              </small>
            </div>
          ))}
        </div>
        {playButton(REFERENCE, 'Reference', 'r')}
      </div>
      {items.map(({ response }, item) => (
        <div key={item} className={styles.item}>
          <span className={styles.rating} aria-hidden>
            {response ?? '–'}
          </span>
          <div className={styles.track}>
            <input
              type="range"
              min={0}
              max={100}
              aria-label={`Rating of ${letterOf(item)}`}
              aria-orientation="vertical"
              aria-valuetext={spoken(response)}
              data-unrated={response === null || undefined}
              disabled={playingVoice !== item + 1}
              value={response ?? UNRATED_POSITION}
              onChange={({ target }) => rate(() => target.valueAsNumber)}
              // A click on the resting thumb changes nothing, but is a rating all the same.
              onClick={() => rate((old) => old)}
              onKeyDown={(event) => {
                if (!event.key.startsWith('Arrow')) return;
                event.preventDefault();
                step(event);
              }}
            />
          </div>
          {playButton(item + 1, letterOf(item), keys[item])}
        </div>
      ))}
    </div>
  );
}
