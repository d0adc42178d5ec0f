import type { FilterPoint } from '../../workers/live-messages.ts';

export const BANDS_PER_OCTAVE = 6;
export const BAND_COUNT = 57;
export const LEAST_GAIN_DB = -60;
export const MOST_GAIN_DB = 18;

const LOWEST_HZ = 31.25;

/** A place on the curve's plot. */
export interface BandGain {
  band: number;
  db: number;
}

export function hertzOfBand(band: number): number {
  return LOWEST_HZ * 2 ** (band / BANDS_PER_OCTAVE);
}

/** The curve with a point in every band, which an empty filter lacks. */
export function curveOf(filter: readonly FilterPoint[]): readonly FilterPoint[] {
  if (filter.length > 0) return filter;
  return Array.from({ length: BAND_COUNT }, (_, band) => ({ hz: hertzOfBand(band), db: 0 }));
}

/** The filter with a straight line drawn over it, so that a quick stroke skips no band. */
export function withLine(
  filter: readonly FilterPoint[],
  from: BandGain,
  to: BandGain,
): FilterPoint[] {
  return curveOf(filter).map((point, band) => {
    if ((band - from.band) * (band - to.band) > 0) return point;
    const share = from.band === to.band ? 1 : (band - from.band) / (to.band - from.band);
    const db = from.db + share * (to.db - from.db);
    return { hz: point.hz, db: Math.min(Math.max(db, LEAST_GAIN_DB), MOST_GAIN_DB) };
  });
}
