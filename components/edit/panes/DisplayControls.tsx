import { Palette } from 'lucide-react';
import type { ReactNode } from 'react';
import { LEVEL_MAPS, type ColourMapName } from '../../../app/pictures/colour-maps.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { setCeiling, setFloor, setScale, useView } from '../../../app/stores/view.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { ChannelSelect } from '../../controls/ChannelSelect.tsx';

const SCALES = [
  { value: 'linear', label: 'Linear', help: 'Equal steps in hertz: harmonics are evenly spaced.' },
  { value: 'log', label: 'Log', help: 'Equal steps in pitch: every octave is as tall.' },
  { value: 'mel', label: 'Mel', help: 'Close to hearing: linear below 700 Hz, log above.' },
] as const;

const MAPS = Object.entries(LEVEL_MAPS).map(([name, { label }]) => ({
  value: name as ColourMapName,
  label,
}));

const formatDb = (decibels: number): string => `${decibels} dB`.replace('-', '−');

export function ChannelChoice(): ReactNode {
  const count = useDocument((state) => state.document?.source.channels.length ?? 1);
  const channel = useView((state) => state.channel);
  if (count === 1) return null;
  return (
    <ChannelSelect
      label="Channel"
      hideLabel
      help="The channel that you see and paint on. All channels show the loudest at each point."
      count={count}
      value={channel}
      onChange={(chosen) => useView.setState({ channel: chosen })}
    />
  );
}

export function ScaleChoice(): ReactNode {
  const scale = useView((state) => state.scale);
  return <Segmented label="Frequency scale" value={scale} options={SCALES} onChange={setScale} />;
}

export function ColourChoice(): ReactNode {
  const colourMap = useView((state) => state.colourMap);
  const floorDb = useView((state) => state.floorDb);
  const ceilingDb = useView((state) => state.ceilingDb);
  return (
    <Popover
      label="Colours"
      trigger={<IconButton icon={Palette} label="Colours" help="The colour map and its range." />}
    >
      <Select
        label="Colour map"
        help="The colours of the spectrogram, from quiet to loud."
        value={colourMap}
        options={MAPS}
        onChange={(name) => useView.setState({ colourMap: name })}
      />
      <Slider
        label="Ceiling"
        help="The level of the brightest colour. 0 dB is a full-scale sine."
        min={-100}
        max={20}
        value={ceilingDb}
        format={formatDb}
        onChange={setCeiling}
      />
      <Slider
        label="Floor"
        help="The level of the darkest colour. The phase error is blank under it."
        min={-160}
        max={-20}
        value={floorDb}
        format={formatDb}
        onChange={setFloor}
      />
    </Popover>
  );
}
