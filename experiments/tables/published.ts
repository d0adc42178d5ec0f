import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import type { Cell } from './cells.ts';

export const PUBLISHED_SOURCE =
  'Průša and Søndergaard, “Real-Time Spectrogram Inversion Using Phase Gradient Heap ' +
  'Integration”, DAFx 2016';

/** The number of the paper's table for each hop. */
export const PUBLISHED_TABLE_NUMBERS: Record<number, number> = { 512: 2, 256: 3, 128: 4 };

/** Mean E in dB on the 70 recordings of EBU SQAM, for Gauss, Hann, Hamming and Blackman. */
const PUBLISHED_DB: Record<number, Partial<Record<string, number[]>>> = {
  512: {
    spsi: [-17.82, -16.72, -16.53, -17.62],
    'rtpghi-0': [-17.76, -17.5, -17.58, -17.82],
    'rtisi-0': [-22.8, -21.75, -21.08, -22.82],
    'rtpghi-1': [-20.91, -20.25, -20.07, -20.76],
    'rtisi-1': [-26.08, -25.14, -24.01, -26.63],
  },
  256: {
    spsi: [-17.88, -17.09, -16.79, -17.79],
    'rtpghi-0': [-21.79, -21.1, -21.01, -21.78],
    'rtisi-0': [-21.15, -20.2, -19.53, -21.07],
    'rtpghi-1': [-24.87, -22.74, -21.98, -24.59],
    'rtisi-1': [-22.11, -19.9, -19.14, -21.9],
  },
  128: {
    spsi: [-17.99, -17.16, -16.82, -17.92],
    'rtpghi-0': [-26.13, -23.48, -22.33, -25.93],
    'rtisi-0': [-20.18, -19.7, -19.01, -20.35],
    'rtpghi-1': [-26.83, -23.5, -22.47, -26.21],
    'rtisi-1': [-17.85, -16.66, -16.12, -17.71],
  },
};

/** Null for a row that the paper does not have. */
export function publishedDb({ row, window, hop }: Cell): number | null {
  return PUBLISHED_DB[hop][row.id]?.[WINDOW_NAMES.indexOf(window)] ?? null;
}
