import type { ReactNode } from 'react';
import { OPTION_LABELS as LABELS } from '../../app/files/array-reader.ts';
import { defaultsOf } from '../../document/arrays/conventions.ts';
import { SHORTEST_WINDOW } from '../../dsp/transform/hops.ts';
import { FFT_SIZE_RANGE, WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { WINDOWS } from '../../dsp/transform/windows.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { choicesOf, type FieldsProps } from './fields.ts';

const ENDS = choicesOf({
  zeros: 'Centred, with zeros',
  reflect: 'Centred, reflected',
  bare: 'Not centred',
});

/** A number that is not known yet is left blank. */
export function TransformOptions({ shown, onChange }: FieldsProps): ReactNode {
  const { fftSize = NaN, winLength = NaN, hop = NaN, window = 'hann', center = true } = shown;
  return (
    <fieldset>
      <legend>Transform</legend>
      <NumberField
        label={LABELS.fftSize}
        help="n_fft. The rows tell it, unless it is odd, the top row was dropped or they are mel bands."
        {...FFT_SIZE_RANGE}
        unit="samples"
        value={fftSize}
        onChange={(size) => onChange({ fftSize: size })}
      />
      <NumberField
        label={LABELS.hop}
        help="Samples from one frame to the next: hop_length. A wrong one changes the tempo."
        min={1}
        max={FFT_SIZE_RANGE.max}
        unit="samples"
        value={hop}
        onChange={(samples) => onChange({ hop: samples })}
      />
      <Select
        label={LABELS.window}
        help="The window of the analysis."
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOWS[value].label }))}
        value={window}
        onChange={(name) => onChange({ window: name })}
      />
      <NumberField
        label={LABELS.winLength}
        help="win_length, or nperseg in SciPy. It can be shorter than the FFT."
        min={SHORTEST_WINDOW}
        max={FFT_SIZE_RANGE.max}
        unit="samples"
        value={winLength}
        onChange={(samples) => onChange({ winLength: samples })}
      />
      {shown.seconds === undefined && (
        <Select
          label={LABELS.center}
          help="Whether the first frame is centred on the first sample, and what it saw before that."
          options={ENDS}
          value={center ? (shown.padding ?? defaultsOf(shown).padding) : 'bare'}
          onChange={(ends) =>
            onChange(ends === 'bare' ? { center: false } : { center: true, padding: ends })
          }
        />
      )}
    </fieldset>
  );
}
