import type { ReactNode } from 'react';
import { RATING_RANGES } from '../../../../experiments/listening/reply.ts';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import type { PanelProps } from './panel.ts';
import { PlayButton } from './PlayButton.tsx';
import styles from './RatingPanel.module.css';

const QUALITIES = ['Excellent', 'Good', 'Fair', 'Poor', 'Bad'];
const IMPAIRMENTS = [
  'Imperceptible',
  'Perceptible, but not annoying',
  'Slightly annoying',
  'Annoying',
  'Very annoying',
];

/** The words of each scale from the top, with their numbers. */
const SCALES = {
  mushra: {
    ...RATING_RANGES.mushra,
    decimals: 0,
    marks: QUALITIES.map((word, at) => [word, `${80 - 20 * at}–${100 - 20 * at}`]),
    wordFor: (rating: number) => QUALITIES[Math.max(4 - Math.floor(rating / 20), 0)],
  },
  bs1116: {
    ...RATING_RANGES.bs1116,
    decimals: 1,
    marks: IMPAIRMENTS.map((word, at) => [word, `${5 - at}.0`]),
    wordFor: (grade: number) => IMPAIRMENTS[5 - Math.min(Math.round(grade), grade < 5 ? 4 : 5)],
  },
};
const REFERENCE = 0;
const RATING_KEYS = ['arrowup', 'arrowdown', 'shift+arrowup', 'shift+arrowdown'];

/** MUSHRA and BS.1116. As BS.1534-3 asks, only what is being heard can be rated. */
export function RatingPanel(panel: PanelProps): ReactNode {
  const { step: trial, reply, playingVoice, play, respond } = panel;
  const isGraded = trial.method === 'bs1116';
  const { min, max, step, decimals, marks, wordFor } = SCALES[isGraded ? 'bs1116' : 'mushra'];
  const middle = (min + max) / 2;
  const voiceCount = trial.voices.length;

  function rate(change: (old: number) => number): void {
    if (playingVoice === null || playingVoice === REFERENCE) return;
    const rating = Number(change(reply.responses[playingVoice - 1] ?? middle).toFixed(decimals));
    respond(playingVoice - 1, Math.min(Math.max(rating, min), max));
  }
  function move({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): void {
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      rate((old) => old + (key === 'ArrowUp' ? step : -step) * (shiftKey ? 10 : 1));
    } else {
      play(((playingVoice ?? 0) + (key === 'ArrowRight' ? 1 : voiceCount - 1)) % voiceCount);
    }
  }
  useShortcut(['arrowleft', 'arrowright'], 'Play the previous or next version', move);
  useShortcut(RATING_KEYS, 'Rate the playing version, by one step or ten', move);
  useShortcut(['home', 'end'], 'Give the playing version the lowest or highest rating', ({ key }) =>
    rate(() => (key === 'End' ? max : min)),
  );

  return (
    <div className={`${styles.panel} ${isGraded ? styles.graded : ''}`}>
      <div className={styles.legend}>
        <div className={styles.scale}>
          {marks.map(([word, numbers]) => (
            <div key={word}>
              {word}
              <small>{numbers}</small>
            </div>
          ))}
        </div>
        <PlayButton
          panel={panel}
          voice={REFERENCE}
          className={styles.play}
          label={isGraded ? 'A, reference' : undefined}
        />
      </div>
      {reply.responses.map((response, item) => (
        <div key={item} className={styles.item}>
          <span className={styles.rating} aria-hidden>
            {response?.toFixed(decimals) ?? '–'}
          </span>
          <div className={styles.track}>
            <input
              type="range"
              min={min}
              max={max}
              step={step}
              aria-label={`Rating of ${trial.voices[item + 1].label}`}
              aria-orientation="vertical"
              aria-valuetext={response === null ? 'Not rated' : `${response}, ${wordFor(response)}`}
              data-unrated={response === null || undefined}
              disabled={
                playingVoice !== item + 1 && !(trial.playsOnce && reply.plays[item + 1] > 0)
              }
              value={response ?? middle}
              onChange={({ target }) => respond(item, target.valueAsNumber)}
              // A click on the resting thumb changes nothing, but is a rating all the same.
              onClick={({ currentTarget }) => respond(item, currentTarget.valueAsNumber)}
              onKeyDown={(event) => {
                if (!event.key.startsWith('Arrow') || playingVoice !== item + 1) return;
                event.preventDefault();
                move(event);
              }}
            />
          </div>
          <PlayButton panel={panel} voice={item + 1} className={styles.play} />
        </div>
      ))}
    </div>
  );
}
