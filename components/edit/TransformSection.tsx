import type { ReactNode } from 'react';
import { adjust, changeSettings, endAdjustment } from '../../app/stores/document.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import { describeTransform } from '../../dsp/transform/describe.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { Section } from '../controls/Section.tsx';
import { formatDuration } from '../quantities.ts';
import styles from './SidePanel.module.css';
import { TransformFields } from './TransformFields.tsx';

interface TransformSectionProps {
  settings: Settings;
  sampleRate: number;
  /** An array holds the magnitudes of one transform only. */
  isFixed: boolean;
}

export function TransformSection({
  settings,
  sampleRate,
  isFixed,
}: TransformSectionProps): ReactNode {
  const { hop, cyclesPerBin } = gridOf(settings);
  return (
    <Section
      title="Transform"
      finds="Window, FFT size, hop, overlap, Gabor resolution and lattice"
      summary={describeTransform(settings).join(' · ')}
    >
      <TransformFields
        settings={settings}
        sampleRate={sampleRate}
        disabled={isFixed}
        onChange={changeSettings}
        onSlide={(change) => adjust(() => changeSettings(change))}
        onRelease={endAdjustment}
      />
      {isRepair(settings) && !isFixed && (
        <p className={styles.note}>
          Your next edits of the whole sound use this. Changing it also fixes the resolution of the
          picture, and of what you paint. Earlier edits keep their own.
        </p>
      )}
      {isFixed && (
        <p className={styles.note}>
          The array was made with this transform. For another, export it as audio and open that.
        </p>
      )}
      <dl className={styles.facts}>
        <dt>Hop</dt>
        <dd>
          {hop} samples, {formatDuration(hop / sampleRate)}
        </dd>
        <dt>Bin spacing</dt>
        <dd>{(sampleRate * cyclesPerBin).toFixed(1)} Hz</dd>
      </dl>
    </Section>
  );
}
