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

interface TransformSectionProps {
  settings: TransformSettings;
  sampleRate: number;
}

export function TransformSection({ settings, sampleRate }: TransformSectionProps): ReactNode {
  const { window, fftSize, hop } = settings;
  return (
    <Section title="Transform" summary={`${WINDOW_LABELS[window]} · ${fftSize} · hop ${hop}`}>
      <Select
        label="Window"
        help="The shape that fades each frame in and out. PGHI’s equations are exact for the Gaussian."
        value={window}
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOW_LABELS[value] }))}
        onChange={(name) => changeSettings({ window: name })}
      />
      <Select
        label="FFT size"
        help="Longer frames separate close tones; shorter ones keep clicks sharp."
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
        value={hop}
        options={HOPS_PER_WINDOW.map((hops) => ({
          value: fftSize / hops,
          label: `${hops - 1}/${hops} (${Number((100 - 100 / hops).toFixed(1))}%)`,
        }))}
        onChange={(samples) => changeSettings({ hop: samples })}
      />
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
