import type { ReactNode } from 'react';
import { OPTION_LABELS as LABELS } from '../../app/files/array-reader.ts';
import type { ArrayOutline } from '../../document/arrays/preview.ts';
import type { Box } from '../../formats/pictures/raster.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { BandOptions } from './BandOptions.tsx';
import { choicesOf, type FieldsProps } from './fields.ts';

const ROWS = choicesOf({
  bins: 'Bins of an STFT',
  slaney: 'Mel bands (Slaney)',
  htk: 'Mel bands (HTK)',
});
const AXES = choicesOf({
  linear: 'Linear',
  log: 'Logarithmic',
  slaney: 'Mel (Slaney)',
  htk: 'Mel (HTK)',
  'specshow-mel': 'specshow’s mel',
  'specshow-log': 'specshow’s log',
});
const SIDES: Record<keyof Box, string> = {
  left: 'Left',
  top: 'Top',
  width: 'Width',
  height: 'Height',
};
const LOWEST_ON_LOG_AXIS_HZ = 32;

type LayoutProps = FieldsProps & Pick<ArrayOutline, 'picture'>;

function FigureOptions({ shown, onChange }: FieldsProps): ReactNode {
  return (
    <>
      <NumberField
        label={LABELS.seconds}
        help="The time from the left edge of the plot to its right edge."
        min={0.1}
        max={1800}
        step={0.001}
        unit="s"
        value={shown.seconds ?? NaN}
        onChange={(seconds) => onChange({ seconds })}
      />
      <Select
        label={LABELS.axis}
        help="How the frequencies are spaced up the plot. librosa’s specshow has two axes of its own."
        options={AXES}
        value={shown.axis ?? 'linear'}
        onChange={(axis) =>
          onChange(axis === 'log' && !shown.fmin ? { axis, fmin: LOWEST_ON_LOG_AXIS_HZ } : { axis })
        }
      />
    </>
  );
}

/** What the rows and columns are. */
export function LayoutOptions({ picture, ...props }: LayoutProps): ReactNode {
  const { shown, onChange } = props;
  const isFigure = shown.seconds !== undefined;
  return (
    <fieldset>
      <legend>Axes</legend>
      {picture && (
        <Checkbox
          label="A figure, with a duration"
          help="Leave it off if each pixel is one coefficient, as imsave writes them."
          checked={isFigure}
          onChange={(isOn) =>
            onChange({ seconds: isOn ? 5 : undefined, crop: isOn ? picture.plot : undefined })
          }
        />
      )}
      {isFigure ? (
        <FigureOptions {...props} />
      ) : (
        <Select
          label={LABELS.mel}
          help="librosa makes Slaney’s mel bands unless told otherwise, and torchaudio those of HTK."
          options={ROWS}
          value={shown.mel ?? 'bins'}
          onChange={(rows) => onChange({ mel: rows === 'bins' ? undefined : rows })}
        />
      )}
      {(isFigure || shown.mel) && <BandOptions {...props} />}
      {picture ? (
        <Checkbox
          label={LABELS.flip}
          help="The picture has its low frequencies at the top."
          checked={shown.flip ?? false}
          onChange={(flip) => onChange({ flip })}
        />
      ) : (
        <Checkbox
          label={LABELS.transposed}
          help="The shape is (frames, frequencies), and not the other way round."
          checked={shown.transposed ?? false}
          onChange={(transposed) => onChange({ transposed })}
        />
      )}
    </fieldset>
  );
}

export function CropOptions({
  crop,
  size,
  onChange,
}: {
  crop: Box;
  size: Pick<Box, 'width' | 'height'>;
  onChange(crop: Box): void;
}): ReactNode {
  const { width, height } = size;
  const most: Box = {
    left: width - 2,
    top: height - 2,
    width: width - crop.left,
    height: height - crop.top,
  };
  // Moving the left or the top edge leaves the opposite one where it is.
  const changed = (side: keyof Box, pixels: number): Box => {
    const moved = { ...crop, [side]: pixels };
    moved.width = Math.max(moved.width + crop.left - moved.left, 2);
    moved.height = Math.max(moved.height + crop.top - moved.top, 2);
    return moved;
  };
  return (
    <fieldset>
      <legend>{LABELS.crop}</legend>
      {(Object.keys(SIDES) as (keyof Box)[]).map((side) => (
        <NumberField
          key={side}
          label={SIDES[side]}
          help="The plot alone, without its frame and labels. You can also drag over the picture."
          min={side === 'left' || side === 'top' ? 0 : 2}
          max={most[side]}
          unit="pixels"
          value={crop[side]}
          onChange={(pixels) => onChange(changed(side, pixels))}
        />
      ))}
    </fieldset>
  );
}
