import type { ColourMapName } from '../../../app/pictures/colour-maps.ts';
import type { Reading } from '../../../app/pictures/probe.ts';
import type { SecondLayer } from '../../../app/stores/second-layer.ts';
import {
  DELAY_RANGE,
  flipRevealed,
  FREQUENCY_RANGE_BINS,
  fromValue,
  MAGNITUDE_ERROR_RANGE_DB,
  MEANINGLESS,
  REVEALED_ZERO,
  SILENCE_DB,
  type Layer,
} from '../../../document/pictures/tile.ts';
import { formatDecibels, formatDuration } from '../../quantities.ts';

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
  return `Δ ${formatDecibels(fromValue(value, MAGNITUDE_ERROR_RANGE_DB))}`;
}

/** At the ends of its range a value only says that the frequency lies further off. */
function describeFrequency({ value, hertz, hertzPerBin }: Reading): string {
  if (value === null) return '';
  const own = hertz + fromValue(value, FREQUENCY_RANGE_BINS) * hertzPerBin;
  const relation = value === 0 ? '≤' : value === 1 ? '≥' : '=';
  return `f ${relation} ${Math.max(own, 0).toFixed(own < 10_000 ? 1 : 0)}`;
}

function describeDelay({ value, windowSeconds }: Reading): string {
  if (value === null) return '';
  const seconds = fromValue(value, DELAY_RANGE) * windowSeconds;
  const rounded = Math.round(seconds * 1e6) / 1e6;
  return `τ ${rounded < 0 ? '−' : ''}${formatDuration(Math.abs(rounded))}`;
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
  reassigned: {
    name: 'Reassigned spectrogram',
    help: 'The result, with its energy moved to the time and frequency that its phase points to.',
    layer: 'reassigned',
    describe: describeLevel,
  },
  instantaneousFrequency: {
    name: 'Instantaneous frequency',
    help: 'Orange where the result’s frequency lies above the bin, blue where it lies below.',
    layer: 'instantaneousFrequency',
    values: {
      colourMap: 'diverging',
      low: -FREQUENCY_RANGE_BINS,
      high: FREQUENCY_RANGE_BINS,
      unit: 'bins',
    },
    describe: describeFrequency,
  },
  groupDelay: {
    name: 'Group delay',
    help: 'Orange where the result’s energy comes after the frame, blue where it comes before.',
    layer: 'groupDelay',
    values: { colourMap: 'diverging', low: -100 * DELAY_RANGE, high: 100 * DELAY_RANGE, unit: '%' },
    describe: describeDelay,
  },
};
