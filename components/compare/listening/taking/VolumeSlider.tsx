import type { ReactNode } from 'react';
import { VOLUME_RANGE_DB } from '../../../../experiments/listening/description-schema.ts';
import { Slider } from '../../../controls/Slider.tsx';
import type { StepProps } from './step-props.ts';

export function VolumeSlider({
  reply,
  change,
}: Pick<StepProps<'volume'>, 'reply' | 'change'>): ReactNode {
  return (
    <Slider
      label="Volume"
      help="The same for every sound of the test."
      {...VOLUME_RANGE_DB}
      value={reply.volumeDb}
      format={(value) => `${String(value).replace('-', '−')} dB`}
      onChange={(volumeDb) => change(() => ({ volumeDb }))}
    />
  );
}
