import type { EditBase } from './kind.ts';
import type { WaveformKind } from './waveform/kind.ts';

/** The key of the layer that holds the source. Edits that name no layer work on it. */
export const RECORDING = 'recording';

/**
 * A sound of its own that is mixed into the result. It is silent until an edit names its key: in
 * `layer` to work on it, or in `toLayer` to give it what the edit takes away.
 */
export interface LayerEdit extends EditBase {
  kind: 'layer';
  key: string;
  gainDb: number;
  muted: boolean;
  /** While any layer is soloed, the others are silent. */
  soloed: boolean;
}

export function layerEdit(key: string, name: string): LayerEdit {
  return {
    kind: 'layer',
    enabled: true,
    channel: null,
    key,
    name,
    gainDb: 0,
    muted: false,
    soloed: false,
  };
}

export function isLayer(edit: EditBase): edit is LayerEdit {
  return edit.kind === 'layer';
}

/** It is no step where it stands in the list: the layers are mixed after all their edits. */
export const layer: WaveformKind<LayerEdit> = {
  label: 'Layer',
  parameters: [
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'How much louder or quieter the layer is in the mix.',
      min: -60,
      max: 24,
      step: 0.5,
      unit: 'dB',
    },
  ],
  reach: (_, { length }) => ({ start: 0, end: length }),
  apply: () => [],
};
