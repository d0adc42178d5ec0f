import { InputError } from '../input-error.ts';
import { DEFAULT_GABOR, type GaborSettings } from './settings.ts';

/** The sizes of a Gaussian Gabor transform (van den Boogaart and Lienhart 2005). */
interface GaborDesign {
  /** The bins lie `b = κ·fs/2ⁿ` apart: every κ-th bin of an FFT of size 2ⁿ. */
  exponent: number;
  kappa: number;
  /** `M = fs/b`, which need not be whole. */
  period: number;
  /** The `fs/b_crit` that this gives, within 2% of the one asked for. */
  criticalSamples: number;
  hop: number;
  /** σ_t, in samples. */
  sigma: number;
  /** The window reaches this many samples to each side of its centre. */
  halfLength: number;
}

export const OVERSAMPLING_RANGE = { min: 2, max: 16 };
export const TRUNCATION_RANGE_DB = { min: 10, max: 120 };

export const CRITICAL_SAMPLES_RANGE = { min: 32, max: 4096 };

const TOLERANCE = 0.02;

function checkRange(
  what: string,
  value: number,
  { min, max }: { min: number; max: number },
  unit = '',
): void {
  if (typeof value === 'number' && value >= min && value <= max) return;
  const given = Number.isFinite(value) ? `, not ${value}` : ', as a number';
  throw new InputError(`The ${what} must be from ${min} to ${max}${unit}${given}.`);
}

export function checkGabor({ criticalSamples, oversampling, truncationDb }: GaborSettings): void {
  checkRange('Gabor resolution', criticalSamples, CRITICAL_SAMPLES_RANGE, ' samples');
  checkRange('oversampling q', oversampling, OVERSAMPLING_RANGE);
  checkRange('truncation D', truncationDb, TRUNCATION_RANGE_DB, ' dB');
}

/** The Gabor settings as people state them: `b_crit` in hertz, and whatever differs from the defaults. */
export type GaborChoice = { criticalHz: number } & Partial<Omit<GaborSettings, 'criticalSamples'>>;

/** Throws an `InputError` with the range in hertz, which depends on the sample rate. */
export function gaborAt({ criticalHz, ...rest }: GaborChoice, sampleRate: number): GaborSettings {
  const range = {
    min: Math.ceil((10 * sampleRate) / CRITICAL_SAMPLES_RANGE.max) / 10,
    max: Math.floor((10 * sampleRate) / CRITICAL_SAMPLES_RANGE.min) / 10,
  };
  checkRange(`Gabor resolution at ${sampleRate / 1000} kHz`, criticalHz, range, ' Hz');
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  return {
    ...DEFAULT_GABOR,
    ...Object.fromEntries(given),
    criticalSamples: sampleRate / criticalHz,
  };
}

/** The smallest κ, with its n, for which `2ⁿ/κ` is near enough to a period. */
function nearestFraction(period: number): Pick<GaborDesign, 'exponent' | 'kappa'> {
  for (let kappa = 1; ; kappa += 2) {
    const exponent = Math.round(Math.log2(kappa * period));
    if (Math.abs((period * kappa) / 2 ** exponent - 1) <= TOLERANCE) return { exponent, kappa };
  }
}

export function designGabor({
  criticalSamples,
  oversampling,
  truncationDb,
}: GaborSettings): GaborDesign {
  const { exponent, kappa } = nearestFraction(criticalSamples * Math.sqrt(oversampling)); // Eq. 8.
  const period = 2 ** exponent / kappa;
  const sigma = period / Math.sqrt(4 * Math.PI * oversampling); // Eq. 10.
  return {
    exponent,
    kappa,
    period,
    criticalSamples: period / Math.sqrt(oversampling),
    hop: Math.round(period / oversampling),
    sigma,
    halfLength: Math.floor(sigma * Math.sqrt((truncationDb * Math.LN10) / 10)), // Eq. 14.
  };
}
