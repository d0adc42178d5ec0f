import type { ColourMapName } from '../../../app/pictures/colour-maps.ts';
import type { Reading } from '../../../app/pictures/probe.ts';
import type { SecondLayer } from '../../../app/stores/second-layer.ts';
import {
  flipRevealed,
  MAGNITUDE_ERROR_RANGE_DB,
  MEANINGLESS,
  REVEALED_ZERO,
  SILENCE_DB,
  type Layer,
} from '../../../document/pictures/tile.ts';
import { formatDecibels } from '../../quantities.ts';

/** What a pane shows. */
export interface PaneKind {
  name: string;
  help: string;
  layer: Layer;
  /** The colours of a layer of values. Levels take the map and range that the user has set. */
  values?: { colourMap: ColourMapName; low: number; high: number; unit: string };
  /** The text of the cursor readout. */
  describe(reading: Reading): string;
}

function describeLevel({ levelDb }: Reading): string {
  return formatDecibels(levelDb <= SILENCE_DB ? -Infinity : levelDb);
}

function describePhaseError({ value }: Reading): string {
  if (value === null) return '';
  if (value === MEANINGLESS) return 'Δφ n/a';
  return `Δφ ${(value <= REVEALED_ZERO ? flipRevealed(value) : value).toFixed(2)} π`;
}

function describeMagnitudeError({ value }: Reading): string {
  if (value === null) return '';
  if (value === 0) return `Δ ≤ −${MAGNITUDE_ERROR_RANGE_DB} dB`;
  if (value === 1) return `Δ ≥ ${MAGNITUDE_ERROR_RANGE_DB} dB`;
  return `Δ ${formatDecibels((2 * value - 1) * MAGNITUDE_ERROR_RANGE_DB)}`;
}

export const SPECTROGRAM: PaneKind = {
  name: 'Spectrogram',
  help: 'The magnitudes that the result should have.',
  layer: 'target',
  describe: describeLevel,
};

export const SECOND_PANES: Record<SecondLayer, PaneKind> = {
  phaseError: {
    name: 'Phase error',
    help: 'How far the rebuilt phase lies from the original one.',
    layer: 'phaseError',
    values: { colourMap: 'viridis', low: 0, high: 1, unit: '× π' },
    describe: describePhaseError,
  },
  magnitudeError: {
    name: 'Magnitude error',
    help: 'Orange where the result is louder than the picture above, blue where it is quieter.',
    layer: 'magnitudeError',
    values: {
      colourMap: 'diverging',
      low: -MAGNITUDE_ERROR_RANGE_DB,
      high: MAGNITUDE_ERROR_RANGE_DB,
      unit: 'dB',
    },
    describe: describeMagnitudeError,
  },
  result: {
    name: 'Result spectrogram',
    help: 'The sound that you hear, analysed afresh.',
    layer: 'result',
    describe: describeLevel,
  },
  original: {
    name: 'Original spectrogram',
    help: 'The sound before your edits, lined up with the picture above.',
    layer: 'original',
    describe: describeLevel,
  },
};
