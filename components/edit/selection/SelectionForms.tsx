import { useState, type ReactNode } from 'react';
import { adjustTrial, beginTrial } from '../../../app/edit/audition/audition.ts';
import { gainSelection } from '../../../app/edit/selection/apply.ts';
import { shiftSelection } from '../../../app/edit/selection/move.ts';
import {
  select,
  selectAll,
  selectedBounds,
  soundBounds,
  useSelection,
} from '../../../app/edit/selection/selection.ts';
import type { Bounds } from '../../../document/edits/region.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { useOpenForm } from './open-form.ts';
import styles from './SelectionBar.module.css';

// These take any number, so that one out of range gets a message and is not silently changed.
const SECONDS = { min: -1e6, max: 1e6, step: 0.001, unit: 's' };
const HERTZ = { min: -1e6, max: 1e6, step: 1, unit: 'Hz' };

function Form({ onSubmit, children }: { onSubmit(): void; children: ReactNode }): ReactNode {
  return (
    <form
      className={styles.form}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

function currentBounds(): Bounds {
  const { startSeconds, endSeconds, lowHz, highHz } = selectedBounds() ?? soundBounds();
  return {
    startSeconds: Number(startSeconds.toFixed(3)),
    endSeconds: Number(endSeconds.toFixed(3)),
    lowHz: Math.round(lowHz),
    highHz: Math.round(highHz),
  };
}

export function BoundsForm(): ReactNode {
  const [bounds, setBounds] = useState(currentBounds);
  const field = (key: keyof Bounds): { value: number; onChange(value: number): void } => ({
    value: bounds[key],
    onChange: (value) => setBounds({ ...bounds, [key]: value }),
  });
  return (
    <Form onSubmit={() => select({ form: 'rectangle', ...bounds })}>
      <NumberField
        label="Start"
        help="When the selection starts."
        {...SECONDS}
        {...field('startSeconds')}
      />
      <NumberField
        label="End"
        help="When the selection ends."
        {...SECONDS}
        {...field('endSeconds')}
      />
      <NumberField label="Low" help="Its lowest frequency." {...HERTZ} {...field('lowHz')} />
      <NumberField label="High" help="Its highest frequency." {...HERTZ} {...field('highHz')} />
      <div className={styles.buttons}>
        <Button
          help="Selects the whole sound."
          shortcut="mod+a"
          onClick={() => {
            selectAll();
            setBounds(currentBounds());
          }}
        >
          All
        </Button>
        <Button
          help="Adds this rectangle to the selection."
          onClick={() => select({ form: 'rectangle', ...bounds }, true)}
        >
          Add
        </Button>
        <Button type="submit" variant="primary" help="Selects this rectangle alone.">
          Select
        </Button>
      </div>
    </Form>
  );
}

export function RefineFields(): ReactNode {
  const { featherSeconds, featherHz, harmonics, withHarmonics } = useSelection();
  const { setState } = useSelection;
  return (
    <>
      <NumberField
        label="Feather time"
        help="How far before and after the selection an edit fades out."
        value={Math.round(1000 * featherSeconds)}
        min={0}
        max={500}
        unit="ms"
        onChange={(milliseconds) => setState({ featherSeconds: milliseconds / 1000 })}
      />
      <NumberField
        label="Feather band"
        help="How far above and below the selection an edit fades out."
        value={featherHz}
        min={0}
        max={5000}
        unit="Hz"
        onChange={(hertz) => setState({ featherHz: hertz })}
      />
      <NumberField
        label="Harmonics"
        help="How many partials “With harmonics” selects, the drawn one included."
        value={harmonics}
        min={2}
        max={64}
        onChange={(count) => setState({ harmonics: count, withHarmonics: true })}
      />
      <Checkbox
        label="Take the harmonics"
        help="Also selects the whole multiples of the selected frequencies."
        checked={withHarmonics}
        onChange={(checked) => setState({ withHarmonics: checked })}
      />
    </>
  );
}

export function GainForm(): ReactNode {
  const [gainDb, setGainDb] = useState(-6);

  function tryIt(): void {
    useOpenForm.setState(null, true);
    beginTrial('gain');
    adjustTrial({ gainDb });
  }

  return (
    <Form onSubmit={() => gainSelection(gainDb)}>
      <NumberField
        label="Gain"
        help="How much louder or quieter the selection becomes."
        value={gainDb}
        min={-60}
        max={40}
        step={0.5}
        unit="dB"
        onChange={setGainDb}
      />
      <div className={styles.buttons}>
        <Button help="Loops the sound while you set the gain by ear." onClick={tryIt}>
          Try
        </Button>
        <Button type="submit" variant="primary" help="Adds the gain to the edit list.">
          Apply gain
        </Button>
      </div>
    </Form>
  );
}

export function ShiftForm(): ReactNode {
  const [by, setBy] = useState({ seconds: 0, hertz: 0 });
  return (
    <Form onSubmit={() => shiftSelection(by, 'move')}>
      <NumberField
        label="Later by"
        help="A negative time goes earlier."
        {...SECONDS}
        value={by.seconds}
        onChange={(seconds) => setBy({ ...by, seconds })}
      />
      <NumberField
        label="Higher by"
        help="A negative frequency goes lower. All partials move by the same hertz."
        {...HERTZ}
        value={by.hertz}
        onChange={(hertz) => setBy({ ...by, hertz })}
      />
      <div className={styles.buttons}>
        <Button
          help="Puts the sound there and leaves it here too."
          onClick={() => shiftSelection(by, 'copy')}
        >
          Copy there
        </Button>
        <Button type="submit" variant="primary" help="Puts the sound there and takes it away here.">
          Move there
        </Button>
      </div>
    </Form>
  );
}
