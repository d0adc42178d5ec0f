import type { ReactNode } from 'react';
import type { TrialStep } from '../../../../experiments/listening/step.ts';
import { Button } from '../../../controls/Button.tsx';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from './ChoicePanel.module.css';
import type { PanelProps } from './panel.ts';
import { PlayButton } from './PlayButton.tsx';

const KEYS = ['arrowleft', 'arrowright', 'arrowdown'];

function answersOf({ method, named, undecided }: TrialStep): string[] {
  const sides = ['A', 'B'].map((side) => {
    if (method === 'preference') return `I prefer ${side}`;
    return named === 2 ? `X is ${side}` : `${side} is the reference`;
  });
  return undecided === undefined ? sides : [...sides, undecided];
}

/** ABX and preference. */
export function ChoicePanel(panel: PanelProps): ReactNode {
  const { step, reply, respond } = panel;
  const answers = answersOf(step);
  const mayAnswer = reply.plays.slice(step.named).every((count) => count > 0);
  useShortcut(KEYS.slice(0, answers.length), 'Answer', ({ key }) => {
    if (mayAnswer) respond(0, KEYS.indexOf(key.toLowerCase()));
  });
  return (
    <div className={styles.panel}>
      <div className={styles.buttons}>
        {step.voices.map((_, voice) => (
          <PlayButton key={voice} panel={panel} voice={voice} className={styles.voice} />
        ))}
      </div>
      <div className={styles.buttons} role="group" aria-label="Your answer">
        {[0, 2, 1]
          .filter((answer) => answer < answers.length)
          .map((answer) => (
            <Button
              key={answer}
              className={styles.answer}
              help="You can change your mind until you go on."
              shortcut={KEYS[answer]}
              disabled={!mayAnswer}
              pressed={reply.responses[0] === answer}
              onClick={() => respond(0, answer)}
            >
              {answers[answer]}
            </Button>
          ))}
      </div>
    </div>
  );
}
