import { range } from 'd3';
import type { ReactNode } from 'react';
import { LEVEL_MAPS, type ColourMapName } from '../../../app/pictures/colour-maps.ts';
import { setCeiling, setFloor, setScale, showLanes, useView } from '../../../app/stores/view.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { Select, type Choice } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { channelName } from '../../controls/ChannelSelect.tsx';
import { MOST_LANES, useChannelCount } from './lanes.ts';

export const SCALES = [
  { value: 'linear', label: 'Linear', help: 'Equal steps in hertz: harmonics are evenly spaced.' },
  { value: 'log', label: 'Log', help: 'Equal steps in pitch: every octave is as tall.' },
  { value: 'mel', label: 'Mel', help: 'Close to hearing: linear below 700 Hz, log above.' },
] as const;

const MAPS = Object.entries(LEVEL_MAPS).map(([name, { label }]) => ({
  value: name as ColourMapName,
  label,
}));

const formatDb = (decibels: number): string => `${decibels} dB`.replace('-', '−');

const ALL = 'all';

export function ChannelChoice(): ReactNode {
  const count = useChannelCount();
  const value = useView(({ lanes, channel }) => (lanes === 'one' ? (channel ?? ALL) : lanes));
  if (count === 1) return null;
  const options: Choice<typeof value>[] = [
    { value: ALL, label: 'All channels' },
    ...range(count).map((index) => ({ value: index, label: channelName(index, count) })),
    { value: 'channels', label: 'Side by side', disabled: count > MOST_LANES },
    { value: 'midSide', label: 'Mid and side', disabled: count !== 2 },
  ];
  return (
    <Select
      label="Channel"
      hideLabel
      help="What you see and paint on. All channels show the loudest at each point. Side by side, you edit the one that you press. On mid or side you edit both channels."
      value={value}
      options={options}
      onChange={(chosen) => {
        if (chosen === 'channels' || chosen === 'midSide') showLanes(chosen);
        else useView.setState({ lanes: 'one', channel: chosen === ALL ? null : chosen });
      }}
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
    <>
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
    </>
  );
}
