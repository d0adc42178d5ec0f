import type { ColourMapName } from '../../app/pictures/colour-maps.ts';
import type { Layer } from '../../dsp/pictures/tile.ts';

/** What a pane shows. */
export interface PaneKind {
  name: string;
  layer: Layer;
  /** The colours of a layer of values. Levels take the map and range that the user has set. */
  values?: { colourMap: ColourMapName; low: number; high: number; unit: string };
}

export const SPECTROGRAM: PaneKind = { name: 'Spectrogram', layer: 'target' };

export const PHASE_ERROR: PaneKind = {
  name: 'Phase error',
  layer: 'phaseError',
  values: { colourMap: 'viridis', low: 0, high: 1, unit: '× π' },
};
