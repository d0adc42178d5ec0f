import type { ReactNode } from 'react';
import { OPTION_LABELS as LABELS } from '../../app/files/array-reader.ts';
import { defaultsOf } from '../../document/arrays/conventions.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { choicesOf, type FieldsProps } from './fields.ts';

/** The ends of a mel bank or of a figure's axis, and the bank's triangles. */
export function BandOptions({ shown, onChange }: FieldsProps): ReactNode {
  const { sampleRate = 0, fmin = 0, fmax = sampleRate / 2 } = shown;
  return (
    <>
      <NumberField
        label={LABELS.fmin}
        help="The frequency at the bottom: fmin."
        min={0}
        max={fmax - 1}
        step={0.1}
        unit="Hz"
        value={fmin}
        onChange={(hertz) => onChange({ fmin: hertz })}
      />
      <NumberField
        label={LABELS.fmax}
        help="The frequency at the top: fmax."
        min={fmin + 1}
        max={sampleRate / 2}
        step={0.1}
        unit="Hz"
        value={fmax}
        onChange={(hertz) => onChange({ fmax: hertz })}
      />
      {shown.seconds === undefined && (
        <Select
          label={LABELS.melNorm}
          help="librosa gives each mel band the same area, and torchaudio the same height."
          options={choicesOf({ area: 'Equal area', peak: 'Height 1' })}
          value={shown.melNorm ?? defaultsOf(shown).melNorm}
          onChange={(melNorm) => onChange({ melNorm })}
        />
      )}
    </>
  );
}
