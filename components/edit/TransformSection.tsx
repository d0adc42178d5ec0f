import type { ReactNode } from 'react';
import { changeSettings } from '../../app/stores/document.ts';
import {
  FFT_SIZES,
  WINDOW_NAMES,
  type TransformSettings,
  type WindowName,
} from '../../dsp/settings.ts';
import { Section } from '../controls/Section.tsx';
import { Select } from '../controls/Select.tsx';
import { formatDuration } from '../quantities.ts';
import styles from './SidePanel.module.css';

const WINDOW_LABELS: Record<WindowName, string> = {
  gauss: 'Gaussian',
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
};

const HOPS_PER_WINDOW = [2, 4, 8, 16, 32];

function overlapLabel(hopsPerWindow: number): string {
  const share = `${Number((100 - 100 / hopsPerWindow).toFixed(1))}%`;
  return Number.isInteger(hopsPerWindow)
    ? `${hopsPerWindow - 1}/${hopsPerWindow} (${share})`
    : share;
}

interface TransformSectionProps {
  settings: TransformSettings;
  sampleRate: number;
  /** An array holds the magnitudes of one transform only. */
  isFixed: boolean;
}

export function TransformSection({
  settings,
  sampleRate,
  isFixed,
}: TransformSectionProps): ReactNode {
  const { window, fftSize, hop } = settings;
  // An array or a project can bring a hop that is not among the usual ones.
  const hops = [...new Set([...HOPS_PER_WINDOW.map((count) => fftSize / count), hop])];
  return (
    <Section title="Transform" summary={`${WINDOW_LABELS[window]} · ${fftSize} · hop ${hop}`}>
      <Select
        label="Window"
        help="The shape that fades each frame in and out. PGHI’s equations are exact for the Gaussian."
        disabled={isFixed}
        value={window}
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOW_LABELS[value] }))}
        onChange={(name) => changeSettings({ window: name })}
      />
      <Select
        label="FFT size"
        help="Longer frames separate close tones; shorter ones keep clicks sharp."
        disabled={isFixed}
        value={fftSize}
        options={FFT_SIZES.map((size) => ({
          value: size,
          label: `${size} (${formatDuration(size / sampleRate)})`,
        }))}
        onChange={(size) =>
          changeSettings({ fftSize: size, hop: Math.round((hop * size) / fftSize) })
        }
      />
      <Select
        label="Overlap"
        help="How much of each frame the next one shares. More overlap takes longer, and suits PGHI."
        disabled={isFixed}
        value={hop}
        options={hops.map((value) => ({ value, label: overlapLabel(fftSize / value) }))}
        onChange={(samples) => changeSettings({ hop: samples })}
      />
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
        <dd>{(sampleRate / fftSize).toFixed(1)} Hz</dd>
      </dl>
    </Section>
  );
}
