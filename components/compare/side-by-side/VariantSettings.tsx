import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { WINDOW_LABELS } from '../../../app/compare/variant-labels.ts';
import { changeVariant, type Variant } from '../../../app/compare/variants.ts';
import { hopRange } from '../../../dsp/check-settings.ts';
import type { SoundDocument } from '../../../dsp/document.ts';
import { arrayAmong } from '../../../dsp/edits/array.ts';
import { FFT_SIZES, WINDOW_NAMES, type Settings } from '../../../dsp/settings.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { Select } from '../../controls/Select.tsx';
import { AlgorithmFields } from '../../edit/AlgorithmFields.tsx';

interface VariantSettingsProps {
  variant: Variant;
  document: SoundDocument;
}

export function VariantSettings({ variant, document }: VariantSettingsProps): ReactNode {
  const { id, label, settings } = variant;
  const { window, fftSize, hop } = settings;
  const change = (part: Partial<Settings>): void => changeVariant(id, part);
  const isFixed = Boolean(arrayAmong(document.edits));
  return (
    <Popover
      label={`Settings of ${label}`}
      trigger={
        <IconButton
          icon={SlidersHorizontal}
          label={`Settings of ${label}`}
          help="Its algorithm, parameters and transform."
        />
      }
    >
      <AlgorithmFields settings={settings} onChange={change} />
      <Select
        label="Window"
        help="The shape that fades each frame in and out."
        disabled={isFixed}
        value={window}
        options={WINDOW_NAMES.map((value) => ({ value, label: WINDOW_LABELS[value] }))}
        onChange={(name) => change({ window: name })}
      />
      <Select
        label="FFT size"
        help="Longer frames separate close tones, and add to the delay."
        disabled={isFixed}
        value={fftSize}
        options={FFT_SIZES.map((value) => ({ value, label: String(value) }))}
        onChange={(size) => change({ fftSize: size, hop: Math.round((hop * size) / fftSize) })}
      />
      <NumberField
        label="Hop"
        help="The step from one frame to the next. A shorter one takes longer, and suits PGHI."
        unit="samples"
        disabled={isFixed}
        {...hopRange(fftSize)}
        value={hop}
        onChange={(samples) => change({ hop: samples })}
      />
      <Checkbox
        label="Rebuild phase only where edited"
        help="Keeps the original phase elsewhere."
        checked={settings.rebuild === 'edited'}
        onChange={(isEdited) => change({ rebuild: isEdited ? 'edited' : 'everywhere' })}
      />
      {document.source.channels.length > 1 && (
        <Checkbox
          label="Keep the stereo image"
          help="Keeps the phase differences between the channels."
          checked={settings.linkChannels}
          onChange={(linkChannels) => change({ linkChannels })}
        />
      )}
    </Popover>
  );
}
