import { memo, type ReactNode } from 'react';
import type { Action } from '../../app/actions.ts';
import { TIME_ACTIONS } from '../../app/edit/time/actions.ts';
import { useTimeOptions, type TimeOptions } from '../../app/edit/time/options.ts';
import { silence } from '../../document/edits/timeline/insert.ts';
import { amplify } from '../../document/edits/waveform/amplify.ts';
import { loudness } from '../../document/edits/waveform/loudness.ts';
import { normalize } from '../../document/edits/waveform/normalize.ts';
import { Button } from '../controls/Button.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Section } from '../controls/Section.tsx';
import { useActions } from '../controls/use-actions.ts';
import { CurveSelect } from './CurveSelect.tsx';
import styles from './WholeSoundSection.module.css';

const FADE_LENGTH = {
  label: 'Fade length',
  help: 'How long a fade lasts when nothing is selected.',
  min: 0.001,
  max: 600,
  step: 0.001,
  unit: 's',
};

/** The edits of the timeline and of the level. Their keys work while the sections are folded too. */
export const TimeSections = memo(function TimeSections(): ReactNode {
  useActions(Object.values(TIME_ACTIONS));
  const options = useTimeOptions();
  const field = (
    option: Exclude<keyof TimeOptions, 'curve'>,
    { label, help, min, max, step, unit }: typeof FADE_LENGTH,
  ): ReactNode => (
    <NumberField
      {...{ label, help, min, max, step, unit }}
      value={options[option]}
      onChange={(value) => useTimeOptions.setState({ [option]: value })}
    />
  );
  return (
    <>
      <Section title="Time" summary="Trim, delete, cut, paste">
        <Buttons actions={[TIME_ACTIONS.trim, TIME_ACTIONS.delete]} />
        <Buttons actions={[TIME_ACTIONS.cut, TIME_ACTIONS.copy, TIME_ACTIONS.paste]} />
        {field('silenceSeconds', { ...silence.parameters[0], label: 'Silence' })}
        <Buttons actions={[TIME_ACTIONS.silence]} />
      </Section>
      <Section title="Level" summary="Fade, amplify, normalise">
        {field('fadeSeconds', FADE_LENGTH)}
        <CurveSelect
          value={options.curve}
          onChange={(curve) => useTimeOptions.setState({ curve })}
        />
        <Buttons actions={[TIME_ACTIONS.fadeIn, TIME_ACTIONS.fadeOut]} />
        {field('gainDb', { ...amplify.parameters[0], label: 'Amplify by' })}
        <Buttons actions={[TIME_ACTIONS.amplify]} />
        {field('peakDb', normalize.parameters[0])}
        <Buttons actions={[TIME_ACTIONS.normalize]} />
        {field('targetLufs', loudness.parameters[0])}
        {field('ceilingDb', loudness.parameters[1])}
        <Buttons actions={[TIME_ACTIONS.loudness]} />
      </Section>
    </>
  );
});

function Buttons({ actions }: { actions: Action[] }): ReactNode {
  return (
    <div className={styles.row}>
      {actions.map((action) => (
        <ActionButton key={action.label} {...action} />
      ))}
    </div>
  );
}

function ActionButton({ label, help, keys, run }: Action): ReactNode {
  return (
    <Button help={help} shortcut={keys?.[0]} onClick={() => void run()}>
      {label}
    </Button>
  );
}
