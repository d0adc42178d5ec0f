import { useState, type ReactNode } from 'react';
import { changeSettings } from '../../app/stores/document.ts';
import { MEL_BANDS_RANGE, type Settings } from '../../document/settings.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Section } from '../controls/Section.tsx';
import { useActions } from '../controls/use-actions.ts';
import styles from './SidePanel.module.css';

/** What most speech synthesisers use. */
const USUAL_BANDS = 80;
const SWITCH = {
  label: 'Pass through mel bands',
  help: 'Keeps only the level in each mel band, as a synthesiser does, and rebuilds the sound from that.',
};

/** Lets the user hear what a mel spectrogram loses. */
export function AlgorithmMelSection({ settings: { melBands } }: { settings: Settings }): ReactNode {
  const [lastBands, setLastBands] = useState(USUAL_BANDS);
  const isOn = melBands !== undefined;
  function toggle(): void {
    if (isOn) setLastBands(melBands);
    changeSettings({ melBands: isOn ? undefined : lastBands });
  }
  useActions([{ ...SWITCH, run: toggle }]);
  return (
    <Section title="Mel bands" summary={isOn ? `${melBands} bands` : 'Off'}>
      <Checkbox {...SWITCH} checked={isOn} onChange={toggle} />
      {isOn && (
        <>
          <NumberField
            label="Bands"
            help="Fewer bands lose more: first the high harmonics, and at last the pitch."
            {...MEL_BANDS_RANGE}
            value={melBands}
            onChange={(bands) => changeSettings({ melBands: bands })}
          />
          <p className={styles.note}>
            E is measured against the magnitudes from before the bands, so it shows what is lost.
          </p>
        </>
      )}
    </Section>
  );
}
