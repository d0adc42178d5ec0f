import { useMemo, type ReactNode } from 'react';
import { framing } from '../../../../experiments/lessons/framing.ts';
import { OWN_ALGORITHM, type Marked } from '../../../../experiments/lessons/own-algorithm.ts';
import { formatDecibels } from '../../../quantities.ts';
import { Controls, Figures, LessonLayout } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInLab } from '../../kit/OpenInLab.tsx';
import { PhaseErrorFigure } from '../../kit/PhaseErrorFigure.tsx';
import { SoundChoice } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import { useLesson } from '../../kit/use-lesson.ts';
import { CodePanel } from './CodePanel.tsx';
import styles from './OwnAlgorithm.module.css';
import { EXPLANATION, PROMPTS } from './text.tsx';
import { useCode } from './use-code.ts';
import { useOwnRun } from './use-own-run.ts';

const HEIGHT = 225;

const errorOf = ({ errorDb }: Marked): string =>
  errorDb === null ? 'Silence' : `E = ${formatDecibels(errorDb)}`;

export default function OwnAlgorithmLesson(): ReactNode {
  const state = useLesson(OWN_ALGORITHM);
  const { source } = state;
  const { sound } = source;
  const code = useCode(state.settings.code);
  const question = sound && { sound, settings: framing(sound.sampleRate) };
  const rivals = useLessonJob('markRivals', question);
  const runner = useOwnRun(sound);
  const { run } = runner;
  const output = useMemo(
    () => run && rivals.output && { ...rivals.output, ...run },
    [run, rivals.output],
  );
  const job = { output, busy: rivals.busy || runner.isRunning, error: null };

  return (
    <LessonLayout text={EXPLANATION} prompts={PROMPTS} state={state} job={job}>
      <Controls>
        <SoundChoice source={source} />
        <Listen
          sounds={[
            { label: 'Original', sound },
            { label: 'Yours', sound: run?.own.result },
            { label: 'PGHI', sound: rivals.output?.pghi.result },
          ]}
        />
        <OpenInLab
          name={`${source.name} by your algorithm`}
          sound={run?.own.result}
          settings={{ ...question?.settings, algorithm: 'original' }}
        />
      </Controls>
      <div className={styles.bench}>
        <CodePanel code={code} runner={runner} canRun={sound !== null} />
        <Figures job={rivals}>
          {run ? (
            <PhaseErrorFigure
              title="Your phase error"
              of={run.own.phaseError}
              height={HEIGHT}
              note={<output aria-label="Your error">{errorOf(run.own)}</output>}
            />
          ) : (
            <p className={styles.vacant}>Run the code to see its phase error.</p>
          )}
          {rivals.output && (
            <PhaseErrorFigure
              title="PGHI’s phase error"
              of={rivals.output.pghi.phaseError}
              height={HEIGHT}
              note={<output aria-label="Error of PGHI">{errorOf(rivals.output.pghi)}</output>}
            />
          )}
        </Figures>
      </div>
    </LessonLayout>
  );
}
