import { useState, type ReactNode } from 'react';
import {
  changedStft,
  hopRange,
  poorOverlapWarning,
  SHORTEST_WINDOW,
} from '../../dsp/transform/hops.ts';
import {
  FFT_SIZE_RANGE,
  FFT_SIZES,
  WINDOW_NAMES,
  winLengthOf,
  type StftSettings,
} from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { formatDuration } from '../quantities.ts';
import styles from './StftControls.module.css';

const HOPS_PER_WINDOW = [2, 4, 8, 16, 32];
const OTHER_SIZE = { value: 0, label: 'Other…' };

function overlapLabel(hopsPerWindow: number): string {
  const share = `${Number((100 - 100 / hopsPerWindow).toFixed(1))}%`;
  return Number.isInteger(hopsPerWindow) && hopsPerWindow > 1
    ? `${hopsPerWindow - 1}/${hopsPerWindow} (${share})`
    : share;
}

interface StftControlsProps {
  settings: StftSettings;
  sampleRate: number;
  disabled?: boolean;
  onChange(change: Partial<StftSettings>): void;
}

/** The size, the window's length and the hop to the sample. */
function ExactFields({ settings, disabled, onChange }: StftControlsProps): ReactNode {
  const common = { disabled, unit: 'samples' };
  return (
    <>
      <NumberField
        {...common}
        label="Size"
        help="Any FFT size, odd ones too. Multiples of 16 with small factors are the fastest."
        {...FFT_SIZE_RANGE}
        value={settings.fftSize}
        onChange={(fftSize) => onChange({ fftSize })}
      />
      <NumberField
        {...common}
        label="Length"
        help="The window’s length. Zeros pad a shorter one, which samples its spectrum more finely."
        min={SHORTEST_WINDOW}
        max={settings.fftSize}
        value={winLengthOf(settings)}
        onChange={(winLength) => onChange({ winLength })}
      />
      <NumberField
        {...common}
        label="Hop"
        help="From one frame to the next, up to the longest at which the window can be inverted."
        {...hopRange(settings)}
        value={settings.hop}
        onChange={(hop) => onChange({ hop })}
      />
    </>
  );
}

export function StftControls(props: StftControlsProps): ReactNode {
  const { settings, sampleRate, disabled } = props;
  const { window, fftSize, hop } = settings;
  const [wantsOther, setWantsOther] = useState(false);
  const change = (part: Partial<StftSettings>): void => props.onChange(changedStft(settings, part));
  const length = winLengthOf(settings);
  const isExact = wantsOther || length !== fftSize || !FFT_SIZES.some((size) => size === fftSize);
  const usualHops = HOPS_PER_WINDOW.map((count) => Math.floor(length / count));
  // An array or a project can bring a hop that is not among the usual ones.
  const hops = [...new Set([...usualHops.filter((each) => each >= hopRange(settings).min), hop])];
  const warning = !disabled && poorOverlapWarning(settings);

  function chooseSize(size: number): void {
    setWantsOther(size === OTHER_SIZE.value);
    if (size !== OTHER_SIZE.value) change({ fftSize: size, winLength: size });
  }

  return (
    <>
      <Select
        label="Window"
        help="The shape that fades each frame in and out. PGHI’s equations are exact for the Gaussian."
        disabled={disabled}
        value={window}
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOWS[value].label }))}
        onChange={(name) => change({ window: name })}
      />
      <Select
        label="FFT size"
        help="Longer frames separate close tones; shorter ones keep clicks sharp."
        disabled={disabled}
        value={isExact ? OTHER_SIZE.value : fftSize}
        options={[
          ...FFT_SIZES.map((size) => ({
            value: size,
            label: `${size} (${formatDuration(size / sampleRate)})`,
          })),
          OTHER_SIZE,
        ]}
        onChange={chooseSize}
      />
      {isExact && <ExactFields {...props} onChange={change} />}
      <Select
        label="Overlap"
        help="How much of each frame the next one shares. More overlap takes longer, and suits PGHI."
        disabled={disabled}
        value={hop}
        options={hops.map((value) => ({ value, label: overlapLabel(length / value) }))}
        onChange={(samples) => change({ hop: samples })}
      />
      {warning && <p className={styles.warning}>{warning}</p>}
    </>
  );
}
