import type { ReactNode } from 'react';
import { adjustTrial, applyTrial, cancelTrial } from '../../../app/edit/audition/audition.ts';
import { hearRemoved, hearWithout } from '../../../app/edit/audition/audition.ts';
import { regionOf, useSelection } from '../../../app/edit/selection/selection.ts';
import { useTrial } from '../../../app/stores/trial.ts';
import { kindOf, type Edit } from '../../../document/edits/edit.ts';
import { Button } from '../../controls/Button.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './Audition.module.css';

function setFeather(featherSeconds: number): void {
  useSelection.setState({ featherSeconds });
  const region = regionOf();
  if (region) adjustTrial({ region });
}

/** The controls of an edit that is heard and not yet made. */
export default function TrialPanel({ edit }: { edit: Edit }): ReactNode {
  const { label, parameters } = kindOf(edit);
  const isOmitted = useTrial((state) => state.omitted !== null);
  const featherSeconds = useSelection((state) => state.featherSeconds);
  useShortcut('escape', 'Cancel the edit that is being tried', cancelTrial);
  return (
    <section className={styles.trial} aria-label={`Trying ${label}`}>
      <h2>Trying {label}</h2>
      {parameters.map(({ key, unit, ...slider }) => (
        <Slider
          key={key}
          {...slider}
          value={Number(edit[key])}
          format={(value) => `${value} ${unit}`.replace('-', '−')}
          onChange={(value) => adjustTrial({ [key]: value })}
        />
      ))}
      {'region' in edit && (
        <Slider
          label="Feather"
          help="How far before and after the selection the edit fades out."
          value={Math.round(1000 * featherSeconds)}
          min={0}
          max={100}
          format={(value) => `${value} ms`}
          onChange={(value) => setFeather(value / 1000)}
        />
      )}
      <div className={styles.buttons}>
        <Button
          help="Plays the sound without the edit."
          shortcut="c"
          pressed={isOmitted}
          onClick={() => hearWithout(!isOmitted)}
        >
          Before
        </Button>
        <Button help="Plays only what the edit takes out." shortcut="4" onClick={hearRemoved}>
          Removed
        </Button>
        <Button help="Leaves the sound as it was." shortcut="escape" onClick={cancelTrial}>
          Cancel
        </Button>
        <Button variant="primary" help="Adds the edit to the list." onClick={applyTrial}>
          Apply
        </Button>
      </div>
    </section>
  );
}
