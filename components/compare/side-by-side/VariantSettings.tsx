import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeVariant, type Variant } from '../../../app/compare/variants.ts';
import type { SoundDocument } from '../../../document/document.ts';
import { arrayAmong } from '../../../document/edits/array.ts';
import type { Settings } from '../../../document/settings.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { Select } from '../../controls/Select.tsx';
import { AlgorithmFields } from '../../edit/AlgorithmFields.tsx';
import { TransformFields } from '../../edit/TransformFields.tsx';

const SCOPES = [
  { value: 'everywhere', label: 'Everywhere' },
  { value: 'edited', label: 'Where edited' },
  { value: 'needed', label: 'As in Repair' },
] as const;

interface VariantSettingsProps {
  variant: Variant;
  document: SoundDocument;
}

export function VariantSettings({ variant, document }: VariantSettingsProps): ReactNode {
  const { id, label, settings } = variant;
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
      <TransformFields
        settings={settings}
        sampleRate={document.source.sampleRate}
        disabled={isFixed}
        onChange={change}
      />
      <Select
        label="Rebuild phase"
        help="Where the original phase is thrown away. Repair keeps it wherever the sound has one."
        value={settings.rebuild}
        options={SCOPES}
        onChange={(rebuild) => change({ rebuild })}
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
