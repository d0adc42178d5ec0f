import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { BlindPlayer } from '../../../../app/compare/listening/blind-player.ts';
import type { Host } from '../../../../app/compare/listening/host.ts';
import {
  forgetReply,
  recallReply,
  rememberReply,
} from '../../../../app/compare/listening/memory.ts';
import { fromDb } from '../../../../dsp/decibels.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { lackOf, type Reply } from '../../../../experiments/listening/reply.ts';
import type { Standing, Step } from '../../../../experiments/listening/step.ts';
import type { Method } from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from '../BlindTests.module.css';
import { Familiarisation } from './Familiarisation.tsx';
import { Questionnaire } from './Questionnaire.tsx';
import { StudyText } from './StudyText.tsx';
import { TrialView } from './TrialView.tsx';
import { VolumeStep } from './VolumeStep.tsx';

interface StepViewProps {
  host: Host;
  player: BlindPlayer;
  standing: Standing;
  step: Step;
  onDecline(): void;
}

const KEY_HINTS: Record<Method, string> = {
  abx: 'Letters play; ← → answer.',
  preference: 'Letters play; ← → answer.',
  mushra: 'Letters or ← → play; ↑ ↓ rate, by 10 with Shift.',
  bs1116: 'Letters or ← → play; ↑ ↓ grade, by 1 with Shift.',
  mos: 'Space plays.',
};

function placeOf(step: Step): string | undefined {
  if (step.type !== 'trial') return undefined;
  const noun = step.training ? 'Practice' : 'Trial';
  return `${noun} ${step.position} of ${step.count}`;
}

/** The second half of a double click would land on the next page’s button. */
const isSingle = (clicks: number): boolean => clicks < 2;

const inHundredths = (seconds: number): number => Math.ceil(100 * seconds) / 100;

/** One page of a study. What is done on it outlasts a reload, and goes to the host at its end. */
export function StepView({ host, player, standing, step, onDecline }: StepViewProps): ReactNode {
  const { id, listener } = standing;
  const [reply, setReply] = useState(() => recallReply(id, step));
  const [isSending, setSending] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const [opened] = useState(() => performance.now() / 1000 - reply.seconds);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  useEffect(() => player.setGain(fromDb(reply.volumeDb)), [player, reply.volumeDb]);
  useEffect(() => {
    if (isSending) return;
    rememberReply(id, step.index, { ...reply, seconds: performance.now() / 1000 - opened });
  }, [id, step.index, reply, opened, isSending]);

  const lack = step.type === 'consent' ? undefined : lackOf(step, reply);
  function attempt(action: Promise<void>): void {
    setSending(true);
    action.then(
      () => (step.isLast || step.type === 'consent') && forgetReply(id),
      (thrown) => {
        setRefusal(messageOf(thrown));
        setSending(false);
      },
    );
  }
  function goOn(agrees = false): void {
    if (lack || isSending) return;
    player.pause();
    const seconds = inHundredths(performance.now() / 1000 - opened);
    const heardSeconds = reply.heardSeconds.map(inHundredths);
    attempt(host.answer(step.index, { ...reply, agrees, seconds, heardSeconds }));
  }
  // Consent takes a press on its own button.
  useShortcut(step.type === 'consent' ? [] : 'enter', 'Go on', ({ repeat }) => repeat || goOn());

  const change = (update: (old: Reply) => Partial<Reply>): void =>
    setReply((old) => ({ ...old, ...update(old) }));
  const shared = { host, player, reply, change };
  const place = placeOf(step);
  return (
    <>
      <h2 ref={heading} tabIndex={-1} className={styles.stepTitle}>
        <bdi>{[step.title, place].filter(Boolean).join(' · ')}</bdi>
        <small>
          <bdi>{listener}</bdi>
        </small>
      </h2>
      <StudyText html={step.text} />
      {step.type === 'trial' && <TrialView {...shared} step={step} />}
      {step.type === 'volume' && <VolumeStep {...shared} step={step} />}
      {step.type === 'familiarisation' && <Familiarisation {...shared} step={step} />}
      {step.type === 'questionnaire' && <Questionnaire {...shared} step={step} />}
      <div className={styles.footer}>
        <p
          className={`${refusal ? styles.warning : styles.note} ${styles.grow}`}
          aria-live="polite"
        >
          {refusal ?? lack ?? (place && 'Press Enter to go on.')}
        </p>
        {step.type === 'trial' && lack && <p className={styles.keys}>{KEY_HINTS[step.method]}</p>}
        {step.type === 'consent' ? (
          <>
            <Button
              help={step.required ? 'The test ends, and nothing is kept.' : 'The test goes on.'}
              disabled={isSending}
              onClick={() =>
                step.required ? attempt(host.decline().then(onDecline)) : goOn(false)
              }
            >
              I do not agree
            </Button>
            <Button
              variant="primary"
              disabled={isSending}
              onClick={({ detail }) => isSingle(detail) && goOn(true)}
            >
              I agree
            </Button>
          </>
        ) : (
          <Button
            variant="primary"
            shortcut="enter"
            help="You cannot come back to this page."
            disabled={Boolean(lack) || isSending}
            onClick={({ detail }) => isSingle(detail) && goOn()}
          >
            {step.isLast ? 'Finish' : 'Next'}
          </Button>
        )}
      </div>
    </>
  );
}
