import type { Action } from '../../../app/actions.ts';
import { selectedBounds } from '../../../app/edit/selection/selection.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useInstruments } from '../../../app/stores/instruments.ts';
import { useSecondLayer, type SecondLayer } from '../../../app/stores/second-layer.ts';
import { moveView, setScale, setViewport, showLanes, useView } from '../../../app/stores/view.ts';
import { isRepair } from '../../../document/settings.ts';
import { SCALES } from './DisplayControls.tsx';
import { MOST_LANES } from './lanes.ts';
import { SECOND_PANES } from './pane-kinds.ts';

/** A selection fills this much of the view that is fitted to it. */
const SELECTION_SHARE = 0.8;

function zoomToSelection(): void {
  const bounds = selectedBounds();
  if (!bounds) return;
  setViewport(bounds);
  moveView({ from: { x: 0.5, y: 0.5 }, timeZoom: SELECTION_SHARE, frequencyZoom: SELECTION_SHARE });
}

function toggleWaveform(place: 'pane' | 'overlay'): void {
  useInstruments.setState(({ waveform }) => ({ waveform: waveform === place ? 'hidden' : place }));
}

function inRepair(): boolean {
  const { document } = useDocument.getState();
  return document !== null && isRepair(document.settings);
}

const channelCount = (): number => useDocument.getState().document?.source.channels.length ?? 1;

export const VIEW_ACTIONS: Action[] = [
  {
    label: 'Zoom to the selection',
    keys: ['shift+z'],
    menu: 'selection',
    fits: () => selectedBounds() !== null,
    run: zoomToSelection,
  },
  {
    label: 'Show or hide the waveform',
    keys: ['shift+w'],
    menu: 'picture',
    run: () => toggleWaveform('pane'),
  },
  {
    label: 'Lay the waveform over the picture, or take it off',
    run: () => toggleWaveform('overlay'),
  },
  {
    label: 'Show or hide the spectrum',
    keys: ['shift+p'],
    menu: 'picture',
    run: () => useInstruments.setState(({ showsSpectrum }) => ({ showsSpectrum: !showsSpectrum })),
  },
  {
    label: 'Turn reassignment on or off',
    keys: ['shift+a'],
    fits: inRepair,
    run: () => useView.setState(({ isReassigned }) => ({ isReassigned: !isReassigned })),
  },
  {
    label: 'Let the resolution follow the zoom',
    fits: () => inRepair() && useView.getState().resolution !== 'auto',
    run: () => useView.setState({ resolution: 'auto' }),
  },
  {
    label: 'Show the channels side by side',
    fits: () => channelCount() > 1 && channelCount() <= MOST_LANES,
    run: () => showLanes('channels'),
  },
  { label: 'Show mid and side', fits: () => channelCount() === 2, run: () => showLanes('midSide') },
  {
    label: 'Show all channels in one picture',
    fits: () => channelCount() > 1,
    run: () => showLanes('one'),
  },
  ...SCALES.map(({ value, label, help }) => ({
    label: `${label} frequency scale`,
    help,
    run: () => setScale(value),
  })),
  ...Object.entries(SECOND_PANES).map(([layer, { name, help }]) => ({
    label: `Second pane: ${name}`,
    help,
    run: () => useSecondLayer.setState({ layer: layer as SecondLayer }),
  })),
];
