import { InputError } from '../../dsp/input-error.ts';
import { binCount, type StftSettings } from '../../dsp/transform/settings.ts';
import type { NumberArray } from '../../formats/arrays/number-array.ts';
import { checkSize } from '../../formats/size-limit.ts';
import type { Sources } from '../document.ts';
import type { ArrayEdit } from '../edits/array.ts';
import { restorePeaks } from './clipping.ts';
import { fullScaleOf, melFor, stftFor, valueScaleOf } from './conventions.ts';
import { layoutOf, type ArrayLayout } from './layout.ts';
import { ARRAY_RATES, type ArrayOptions } from './options.ts';
import { readMagnitudes } from './read-magnitudes.ts';
import { scaleWarning } from './scale-warnings.ts';

/** A silent source, and the edit that gives it the array's magnitudes. */
export interface ImportedArray extends Required<Sources> {
  edit: ArrayEdit;
  transform: StftSettings;
  layout: ArrayLayout;
  /** Those that were given, over any that the file carried. */
  options: ArrayOptions;
  warnings: string[];
}

export type Allocate = (length: number) => Float32Array;

export function sampleRateOf({ sampleRate }: ArrayOptions): number {
  const { min, max } = ARRAY_RATES;
  if (sampleRate === undefined) {
    throw new InputError('The sample rate is not read from an array. Give it with --rate.');
  }
  if (Number.isInteger(sampleRate) && sampleRate >= min && sampleRate <= max) return sampleRate;
  throw new InputError(`The sample rate must be from ${min} to ${max} Hz, not ${sampleRate}.`);
}

/** The shortest sound with these frames, unless the options know better. */
function lengthOf(
  options: ArrayOptions,
  frames: number,
  stft: StftSettings,
  firstFrame: number,
): number {
  const margin = firstFrame * stft.hop + (stft.frameOffset ?? 0);
  const shortest = (frames - 1) * stft.hop + 2 * margin;
  // Whisper drops the last frame, so its arrays stand for one hop more.
  const { length = options.from === 'whisper' ? shortest + stft.hop : shortest } = options;
  if (Number.isInteger(length) && length > 0 && length <= shortest + stft.hop) return length;
  throw new InputError(
    `Its ${frames} frames at a hop of ${stft.hop} hold up to ${shortest + stft.hop} samples, ` +
      `not ${length}. Check --length and --hop.`,
  );
}

/** Reads an array's values, once its shape and the options have passed every check. */
export async function importArray(
  array: NumberArray,
  options: ArrayOptions,
  allocate: Allocate = (length) => new Float32Array(length),
  /** Its values were painted or resampled, so those at the top of the range stay as they are. */
  isDrawn = false,
): Promise<ImportedArray> {
  const layout = layoutOf(array.shape, options);
  const { channelCount, rows, frames, fftSize } = layout;
  const sampleRate = sampleRateOf(options);
  const { stft, firstFrame } = stftFor(options, fftSize);
  const mel = melFor(options, rows, sampleRate);
  const length = lengthOf(options, frames, stft, firstFrame);
  checkSize({ sampleRate, channelCount, length });
  // A library's default scale is for real output: `power=None` gives complex numbers.
  const scale = valueScaleOf(array.isComplex ? { scale: 'magnitude', ...options } : options);
  if (array.isComplex && (scale.scale !== 'magnitude' || scale.range)) {
    throw new InputError(
      'A complex array holds neither power nor dB. Leave --scale and --range out.',
    );
  }

  const channelsOf = (size: number): Float32Array[] =>
    Array.from({ length: channelCount }, () => allocate(size));
  const width = mel ? rows : binCount(fftSize);
  const fullScale = fullScaleOf(options, stft, sampleRate);
  const values = channelsOf(width * frames);
  const summary = await readMagnitudes(array, layout, { scale, fullScale, width }, values);
  for (const channel of rows < width ? values : []) {
    // The row below is a better guess at a dropped one than silence is.
    for (let top = rows; top < channel.length; top += width) channel[top] = channel[top - 1];
  }

  const known = array.isComplex ? { ...options, scale: scale.scale } : options;
  const warnings = [
    ...(array.remarks ?? []),
    ...layout.warnings,
    array.isComplex ? 'The array is complex. Only its magnitudes are used.' : null,
    scaleWarning({ options: known, stft, fullScale, magnitudes: values[0], summary }),
    isDrawn ? null : restorePeaks(values, stft, scale, summary, !mel),
  ].filter((warning) => warning !== null);
  const common = { kind: 'array', enabled: true, channel: null, attachment: 'array' } as const;
  return {
    source: { sampleRate, channels: channelsOf(length) },
    attachments: { array: { sampleRate, channels: values } },
    edit: { ...common, ...stft, gainDb: 0, mel, firstFrame: firstFrame || undefined },
    transform: stft,
    layout,
    options: known,
    warnings,
  };
}
