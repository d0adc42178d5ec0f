import type { Scores } from '../../dsp/metrics/score.ts';
import { meanOf } from './statistics/descriptive.ts';
import type { TestDescription } from './test-record.ts';

export interface ObjectiveScore<Key = string> {
  key: Key;
  /** Its column in tables. */
  column: string;
  label: string;
  unit: string;
}

/** What every version is scored by, against its reference, when a test of ratings is made. */
export const SCORES: ObjectiveScore<keyof Scores>[] = [
  {
    key: 'spectralConvergenceDb',
    column: 'spectral_convergence_db',
    label: 'Spectral convergence',
    unit: 'dB',
  },
  { key: 'logSpectralDistanceDb', column: 'lsd_db', label: 'Log-spectral distance', unit: 'dB' },
  { key: 'siSdrDb', column: 'si_sdr_db', label: 'SI-SDR', unit: 'dB' },
  { key: 'estoi', column: 'estoi', label: 'ESTOI', unit: '' },
];

/** Only Phasebrush's own variants have it. */
export const ERROR: ObjectiveScore = { key: 'E', column: 'error_db', label: 'E', unit: 'dB' };

/** A condition's mean score over some sounds; null if any of them lacks it. */
export function meanScore(
  test: TestDescription,
  { key }: ObjectiveScore,
  condition: string,
  sounds: number[],
): number | null {
  const values = sounds.map((sound) => {
    const { errorsDb, scores } = test.sounds[sound];
    return (key === ERROR.key ? errorsDb : scores?.[key])?.[condition] ?? NaN;
  });
  return values.length > 0 && values.every(Number.isFinite) ? meanOf(values) : null;
}
