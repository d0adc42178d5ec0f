import { useState, type ReactNode } from 'react';
import type { pictureAt, roundTrip } from '../../../../experiments/lessons/resolution.ts';
import { gaborAt, type GaborChoice } from '../../../../dsp/transform/gabor-design.ts';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import { Slider } from '../../../controls/Slider.tsx';
import { formatDecibels, formatDuration } from '../../../quantities.ts';
import { Formula } from '../../kit/Formula.tsx';
import { Controls, Figures, LessonLayout, Readout, TryThis } from '../../kit/LessonLayout.tsx';
import { Listen } from '../../kit/Listen.tsx';
import { OpenInEdit } from '../../kit/OpenInEdit.tsx';
import { PlaneFigure } from '../../kit/PlaneFigure.tsx';
import { SoundChoice, useLessonSound } from '../../kit/SoundChoice.tsx';
import { useLessonJob } from '../../kit/use-lesson-job.ts';
import styles from './Lattice.module.css';
import { Lattice } from './Lattice.tsx';

const FIRST: Required<GaborChoice> = {
  criticalHz: 50,
  oversampling: 5,
  truncationDb: 30,
  lattice: 'rect',
  dual: 'self',
};

const TEXT = (
  <>
    <p>
      A long window tells close tones apart and smears clicks. A short one does the opposite. No
      window escapes this trade, and the Gaussian alone makes the best of it:
    </p>
    <Formula block tex={String.raw`\sigma_t\,\sigma_f \ge \frac{1}{4\pi}`} />
    <p>
      The Gabor transform lays such windows on a lattice, <Formula tex="a" /> seconds and{' '}
      <Formula tex="b" /> hertz apart. The oversampling <Formula tex="q = 1/(ab)" /> says how
      densely. Where they leave gaps, a sound that is put together from the same windows ripples.
      The dual window makes up for that, and for cutting the Gaussian off <Formula tex="D" />{' '}
      decibels down.
    </p>
    <TryThis>
      Look for a resolution that shows two tones and two clicks at once. Then play the round trip,
      and lower <Formula tex="q" /> to 2 or <Formula tex="D" /> to 10 dB until it buzzes. The dual
      window cures that.
    </TryThis>
  </>
);

const decibels = (value: number | null): string => (value === null ? 'n/a' : formatDecibels(value));

export default function ResolutionLesson(): ReactNode {
  const [choice, setChoice] = useState(FIRST);
  const change = (part: Partial<GaborChoice>): void => setChoice({ ...choice, ...part });
  const { criticalHz, oversampling, truncationDb, lattice, dual } = choice;
  const source = useLessonSound('Guitar');
  const { sound } = source;
  const picture = useLessonJob<typeof pictureAt>('resolution', 'pictureAt', { criticalHz });
  const trip = useLessonJob<typeof roundTrip>(
    'resolution',
    'roundTrip',
    sound && { sound, choice },
  );
  const [shown, heard] = [picture.output, trip.output];
  // At a very high sample rate the resolution can be out of range, which the round trip reports.
  const usable = heard && !trip.busy ? sound : null;

  return (
    <LessonLayout text={TEXT}>
      <Controls>
        <Slider
          label="Resolution"
          help="b_crit. Low is sharp in frequency, and high is sharp in time."
          min={15}
          max={250}
          value={criticalHz}
          format={(hertz) => `${hertz} Hz`}
          onChange={(hertz) => change({ criticalHz: hertz })}
        />
        <SoundChoice choice={source} />
        <OpenInEdit
          name={source.name}
          sound={usable}
          settings={usable ? { gabor: gaborAt(choice, usable.sampleRate) } : {}}
        />
      </Controls>
      <Figures job={picture}>
        {shown && (
          <PlaneFigure
            {...shown}
            range={[-75, -35]}
            unit="dB"
            height={230}
            title="Two tones 60 Hz apart, two clicks 15 ms apart"
            description="A spectrogram in which either the two tones or the two clicks run together."
            note={
              <span>{`${formatDuration(shown.spreadSeconds)} × ${shown.spreadHz.toFixed(1)} Hz`}</span>
            }
          />
        )}
      </Figures>
      <div className={styles.pair}>
        <Lattice oversampling={oversampling} isHexagonal={false} />
        <Lattice oversampling={oversampling} isHexagonal />
      </div>
      <Controls>
        <Slider
          label="Oversampling q"
          help="How many coefficients there are to a sample."
          min={2}
          max={10}
          step={0.5}
          value={oversampling}
          onChange={(q) => change({ oversampling: q })}
        />
        <Slider
          label="Truncation D"
          help="How far the window has fallen where it is cut."
          min={10}
          max={60}
          value={truncationDb}
          format={(value) => `${value} dB`}
          onChange={(value) => change({ truncationDb: value })}
        />
        <Checkbox
          label="Hexagonal"
          help="Shifts every second frame by half a bin."
          checked={lattice === 'hex'}
          onChange={(isOn) => change({ lattice: isOn ? 'hex' : 'rect' })}
        />
        <Checkbox
          label="Dual window"
          help="Synthesises with the canonical dual, and not the window itself."
          checked={dual === 'exact'}
          onChange={(isOn) => change({ dual: isOn ? 'exact' : 'self' })}
        />
      </Controls>
      <Figures job={trip}>
        {heard && (
          <Controls>
            <Readout label="Round-trip error">{decibels(heard.differenceDb)}</Readout>
            <Readout label="E of PGHI">{decibels(heard.errorDb)}</Readout>
            <Listen
              sounds={[
                { label: 'Original', sound },
                { label: 'Round trip', sound: heard.returned },
                { label: 'Difference', sound: heard.difference },
                { label: 'PGHI', sound: heard.rebuilt },
              ]}
            />
          </Controls>
        )}
      </Figures>
    </LessonLayout>
  );
}
