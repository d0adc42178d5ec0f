import type { ReactNode } from 'react';
import { FFT_SIZES, WINDOW_NAMES, type StftSettings } from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { Select } from '../controls/Select.tsx';
import { formatDuration } from '../quantities.ts';

const HOPS_PER_WINDOW = [2, 4, 8, 16, 32];

function overlapLabel(hopsPerWindow: number): string {
  const share = `${Number((100 - 100 / hopsPerWindow).toFixed(1))}%`;
  return Number.isInteger(hopsPerWindow)
    ? `${hopsPerWindow - 1}/${hopsPerWindow} (${share})`
    : share;
}

interface StftControlsProps {
  settings: StftSettings;
  sampleRate: number;
  disabled?: boolean;
  onChange(change: Partial<StftSettings>): void;
}

export function StftControls({
  settings,
  sampleRate,
  disabled,
  onChange,
}: StftControlsProps): ReactNode {
  const { window, fftSize, hop } = settings;
  // An array or a project can bring a hop that is not among the usual ones.
  const hops = [...new Set([...HOPS_PER_WINDOW.map((count) => fftSize / count), hop])];
  return (
    <>
      <Select
        label="Window"
        help="The shape that fades each frame in and out. PGHI’s equations are exact for the Gaussian."
        disabled={disabled}
        value={window}
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOWS[value].label }))}
        onChange={(name) => onChange({ window: name })}
      />
      <Select
        label="FFT size"
        help="Longer frames separate close tones; shorter ones keep clicks sharp."
        disabled={disabled}
        value={fftSize}
        options={FFT_SIZES.map((size) => ({
          value: size,
          label: `${size} (${formatDuration(size / sampleRate)})`,
        }))}
        onChange={(size) => onChange({ fftSize: size, hop: Math.round((hop * size) / fftSize) })}
      />
      <Select
        label="Overlap"
        help="How much of each frame the next one shares. More overlap takes longer, and suits PGHI."
        disabled={disabled}
        value={hop}
        options={hops.map((value) => ({ value, label: overlapLabel(fftSize / value) }))}
        onChange={(samples) => onChange({ hop: samples })}
      />
    </>
  );
}
