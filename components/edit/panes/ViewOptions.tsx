import type { ReactNode } from 'react';
import { automaticSize, windowSizes } from '../../../app/pictures/resolution.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useInstruments } from '../../../app/stores/instruments.ts';
import type { Resolution } from '../../../app/stores/view-state.ts';
import { useView } from '../../../app/stores/view.ts';
import { isRepair } from '../../../document/settings.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { Select, type Choice } from '../../controls/Select.tsx';
import { formatDuration } from '../../quantities.ts';
import { ColourChoice } from './DisplayControls.tsx';

const WAVEFORMS = [
  { value: 'hidden', label: 'Hidden' },
  { value: 'pane', label: 'Above the picture' },
  { value: 'overlay', label: 'Over the picture' },
] as const;

/** The choices of the view that are seldom changed. */
export function ViewOptions(): ReactNode {
  const { waveform, showsSpectrum } = useInstruments();
  const document = useDocument((state) => state.document);
  return (
    <>
      {document && isRepair(document.settings) && (
        <RepairOptions sampleRate={document.source.sampleRate} />
      )}
      <Checkbox
        label="Spectrum"
        help="The original and the result at the cursor, or over the selected time."
        checked={showsSpectrum}
        onChange={(checked) => useInstruments.setState({ showsSpectrum: checked })}
      />
      <Select
        label="Waveform"
        help="The original in orange under the result in blue. Zoom in to see single samples."
        value={waveform}
        options={WAVEFORMS}
        onChange={(chosen) => useInstruments.setState({ waveform: chosen })}
      />
      <ColourChoice />
    </>
  );
}

function RepairOptions({ sampleRate }: { sampleRate: number }): ReactNode {
  const resolution = useView((view) => view.resolution);
  const isReassigned = useView((view) => view.isReassigned);
  const automatic = useView(({ viewport }) => automaticSize(viewport, sampleRate));
  const duration = (size: number): string => formatDuration(size / sampleRate);
  const options: Choice<Resolution>[] = [
    { value: 'auto', label: `Automatic, ${duration(automatic)}` },
    { value: 'document', label: 'As under Transform' },
    ...windowSizes(sampleRate).map((size) => ({
      value: size,
      label: `FFT ${size}, ${duration(size)}`,
    })),
  ];
  return (
    <>
      <Select
        label="Resolution"
        help="The window of the picture, and of what you paint next. A short one shows clicks sharply, and a long one tones. Automatic follows the zoom."
        value={resolution}
        options={options}
        onChange={(chosen) => useView.setState({ resolution: chosen })}
      />
      <Checkbox
        label="Reassigned"
        help="Moves energy to the time and frequency that its phase points to, so that tones and clicks are both thin."
        checked={isReassigned}
        onChange={(checked) => useView.setState({ isReassigned: checked })}
      />
    </>
  );
}
