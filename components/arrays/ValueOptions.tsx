import type { ReactNode } from 'react';
import { OPTION_LABELS as LABELS } from '../../app/files/array-reader.ts';
import { defaultsOf } from '../../document/arrays/conventions.ts';
import type { Scaling } from '../../document/arrays/options.ts';
import type { ColourMapName } from '../../formats/pictures/colour-map-names.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { choicesOf, SCALE_CHOICES, type FieldsProps } from './fields.ts';

const SCALINGS = choicesOf<Scaling>({
  none: 'Nothing',
  window: 'Window norm (normalized)',
  'frame-length': 'Root of the FFT size',
  spectrum: 'Window sum (spectrum)',
  psd: 'Density (psd)',
});

const COLOUR_MAPS = choicesOf<ColourMapName | 'unknown'>({
  unknown: 'Recognise',
  grey: 'Grey, or brightness',
  magma: 'Magma',
  viridis: 'Viridis',
  inferno: 'Inferno',
  plasma: 'Plasma',
  turbo: 'Turbo',
  jet: 'Jet',
  'matlab-jet': 'Jet of MATLAB',
});

const RANGE_LIMITS = { min: -1e6, max: 1e6, step: 0.01 };

export function ValueOptions({
  shown,
  onChange,
  isPicture,
}: FieldsProps & { isPicture: boolean }): ReactNode {
  const defaults = defaultsOf(shown);
  const { scale = isPicture ? 'db' : defaults.scale, range = isPicture ? [-80, 0] : undefined } =
    shown;
  const unit = scale.endsWith('db') ? 'dB' : undefined;
  return (
    <fieldset>
      <legend>Values</legend>
      {isPicture && (
        <Select
          label={LABELS.colourMap}
          help="The colour map that is undone. It is recognised from the pixels."
          options={COLOUR_MAPS}
          value={shown.colourMap ?? 'unknown'}
          onChange={(name) => onChange({ colourMap: name === 'unknown' ? undefined : name })}
        />
      )}
      <Select
        label={LABELS.scale}
        help="What was done to the magnitudes. The two kinds of dB differ only for mel bands."
        options={SCALE_CHOICES}
        value={scale}
        onChange={(chosen) => onChange({ scale: chosen })}
      />
      {scale.startsWith('l') && (
        <Select
          label={LABELS.logOf}
          help="Whether the logarithm was taken of magnitudes or of their squares."
          options={choicesOf({ magnitude: 'Magnitude', power: 'Power' })}
          value={shown.logOf ?? 'magnitude'}
          onChange={(logOf) => onChange({ logOf })}
        />
      )}
      <Select
        label={LABELS.scaling}
        help="What the transform was divided by. It sets the level, and nothing else."
        options={SCALINGS}
        value={shown.scaling ?? defaults.scaling}
        onChange={(scaling) => onChange({ scaling })}
      />
      {!isPicture && (
        <Checkbox
          label="Range mapped to 0 to 1"
          help="Speech synthesisers often rescale their decibels in this way."
          checked={range !== undefined}
          onChange={(isOn) =>
            onChange(isOn ? { range: [-80, 20], scale: unit ? scale : 'db' } : { range: undefined })
          }
        />
      )}
      {range && (
        <>
          <NumberField
            label="Range from"
            help="The value that 0, or the bottom of the colour bar, stands for."
            {...RANGE_LIMITS}
            unit={unit}
            value={range[0]}
            onChange={(low) => onChange({ range: [low, range[1]] })}
          />
          <NumberField
            label="Range to"
            help="The value that 1, or the top of the colour bar, stands for."
            {...RANGE_LIMITS}
            unit={unit}
            value={range[1]}
            onChange={(high) => onChange({ range: [range[0], high] })}
          />
        </>
      )}
    </fieldset>
  );
}
