/** Values can be legal on a scale and still not suit it. These checks name the flag that decides. */
import { toDb } from '../../dsp/decibels.ts';
import { retrieve } from '../library/retrieve.ts';
import { error, transform } from '../library/spectrogram.ts';
import { binCount, stftOf, winLengthOf, type StftSettings } from '../../dsp/transform/settings.ts';
import { defaultsOf, valueScaleOf } from './conventions.ts';
import type { ArrayOptions } from './options.ts';
import type { ValueSummary } from './read-magnitudes.ts';
import { canBeNegative, fromMagnitude, toMagnitude } from './scales.ts';

/** In dB from a full-scale sine. No sound gets near the first, and few recordings stay under the second. */
const [LOUD_DB, QUIET_DB] = [12, -45];

const TRIED_SCALES = ['magnitude', 'power', 'log1p'] as const;
const TRIAL_COEFFICIENTS = 2 ** 16;
/** Another scale is suggested if it gives an E below the first, and lower by the second. */
const [CONSISTENT_DB, CLEAR_GAIN_DB] = [-14, 4];

/** Whisper floors its values 80 dB under the loudest, which is 2 on its scale. The rest is for rounding. */
const WHISPER_SPAN = 2.01;

export interface Imported {
  options: ArrayOptions;
  stft: StftSettings;
  fullScale: number;
  /** The first channel. */
  magnitudes: Float32Array;
  summary: ValueSummary;
}

/**
 * Only on the right scale are the values the spectrogram of a sound. This rebuilds the loudest
 * part under each scale that they could have, and returns one that clearly fits better.
 */
function betterScale({ options, stft, fullScale, magnitudes }: Imported): string | null {
  const given = valueScaleOf(options);
  const bins = binCount(stft.fftSize);
  const overlap = Math.ceil(winLengthOf(stft) / stft.hop);
  const all = magnitudes.length / bins;
  const count = Math.min(Math.floor(TRIAL_COEFFICIENTS / bins), all);
  if (count < 6 * overlap) return null;
  let loudest = 0;
  for (let at = 0; at < magnitudes.length; at++)
    if (magnitudes[at] > magnitudes[loudest]) loudest = at;
  const first = Math.min(Math.max(Math.floor(loudest / bins - count / 2), 0), all - count);

  const stored = fromMagnitude(given);
  const length = (count - 1) * stft.hop;
  const trial = transform(new Float32Array(length), 1, { ...stftOf(stft), frameOffset: undefined });
  const errorsDb = TRIED_SCALES.map((scale) => {
    const convert = toMagnitude({ scale, logOf: 'magnitude' });
    trial.magnitudes.forEach((row, index) => {
      const frame = index + trial.firstFrame;
      const inside = Math.min(Math.max(frame, 0), count - 1);
      // A fade at both ends keeps the cut from counting against every scale alike.
      const fade = Math.min(inside / overlap, (count - 1 - inside) / overlap, 2) / 2;
      for (let bin = 0; bin < bins; bin++) {
        const value = stored(fullScale * magnitudes[(first + inside) * bins + bin]);
        row[bin] = fade * Math.min(convert(value) / fullScale, 1e6);
      }
    });
    return (
      error(trial, retrieve(trial, { algorithm: 'fgla', startPhase: 'pghi', iterations: 5 })) ?? 0
    );
  });
  const own = errorsDb[TRIED_SCALES.findIndex((scale) => scale === given.scale)];
  const least = Math.min(...errorsDb);
  if (!(least < CONSISTENT_DB && least < own - CLEAR_GAIN_DB)) return null;
  return TRIED_SCALES[errorsDb.indexOf(least)];
}

/** Either reading of such bands fits some sound, so E cannot tell, but the level is far off. */
function melPowerWarning(options: ArrayOptions): string | null {
  const { from, mel, scale, logOf } = options;
  if (!from || !mel || !scale || logOf || defaultsOf(options).scale !== 'power') return null;
  const doubt = `The bands are taken for sums of magnitudes, but ${from} sums power unless it is given power=1.`;
  if (scale === 'db') return `${doubt} For dB of power, give --scale power-db.`;
  return scale.startsWith('l') ? `${doubt} Say which it is with --log-of.` : null;
}

/** The one most likely cause of a wrong sound, or null. */
export function scaleWarning(imported: Imported): string | null {
  const { options, summary } = imported;
  const { least, most, mean, peak } = summary;
  const { scale, range } = valueScaleOf(options);
  if (peak === 0) return null;
  const isUnit = least >= 0 && most <= 1;
  if (options.from === 'whisper' && scale === 'log10') {
    if (most - least <= WHISPER_SPAN) return null;
    return `Whisper's values span at most 2, but these run from ${+least.toPrecision(3)} to ${+most.toPrecision(3)}. Check --from.`;
  }
  if (range && (least < -0.5 || most > 1.5)) {
    return `--range gives the values of 0 and 1, but the array runs from ${+least.toPrecision(3)} to ${+most.toPrecision(3)}.`;
  }
  if (!range && isUnit && (canBeNegative(scale) || mean > 0.15 * most)) {
    return 'All its values lie from 0 to 1. If they are rescaled dB, give --scale db and --range.';
  }
  if (!range && canBeNegative(scale) && Math.abs(most) < 1e-4) {
    return (
      'Its highest value is 0, as ref=np.max leaves it, so the true level is lost and the sound ' +
      'will be quiet. Normalise the result.'
    );
  }
  const doubt = melPowerWarning(options);
  if (doubt) return doubt;
  const better = options.scale || options.mel || range ? null : betterScale(imported);
  if (better)
    return `Its values fit the scale ${better} better than ${scale}. Say which it is with --scale.`;
  const peakDb = Math.round(toDb(peak));
  if (peakDb > LOUD_DB) {
    return `The array peaks ${peakDb} dB above full scale. Check its scale before listening, with --scale.`;
  }
  const isScalingKnown = options.from || options.scaling || options.normalized || options.mel;
  if (peakDb > (options.scale ? QUIET_DB : QUIET_DB + 15) || isScalingKnown) return null;
  return (
    `The array peaks ${-peakDb} dB below full scale. If the sound was louder, ` +
    '--from, --normalized or --scale says how it was scaled.'
  );
}
