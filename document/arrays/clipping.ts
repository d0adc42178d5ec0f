import { defaultKernels } from '../../dsp/kernels/default.ts';
import { restoreClippedPeaks } from '../../dsp/transform/clipped-peaks.ts';
import type { StftSettings } from '../../dsp/transform/settings.ts';
import type { ValueSummary } from './read-magnitudes.ts';
import type { ValueScale } from './scales.ts';

/** A colour map's last colour stands for the values from here up. */
const TOP_OF_RANGE = 0.997;
/** With fewer the top is just the highest value; with more, too little is left to go by. */
const CLIPPED_SHARE = { min: 2e-4, max: 0.2 };

/** Whatever lay above a range was cut down to it. If that is so here, this restores it where it can, and says so. */
export function restorePeaks(
  channels: Float32Array[],
  stft: StftSettings,
  scale: ValueScale,
  { least, most, peak }: ValueSummary,
  isRestorable: boolean,
): string | null {
  if (!scale.range) return null;
  const top = scale.range[0] < scale.range[1] ? most : 1 - least;
  if (top < TOP_OF_RANGE || top > 1.0001) return null;
  const ceiling = Math.fround(peak);
  let count = 0;
  for (const values of channels) for (const value of values) if (value >= ceiling) count++;
  const share = count / (channels.length * channels[0].length);
  if (count < 4 || share < CLIPPED_SHARE.min) return null;
  const clipped = `${Number((100 * share).toPrecision(2))}% of its values are clipped at the top of the range`;
  if (!isRestorable || share > CLIPPED_SHARE.max) return `${clipped}, so its peaks may be too low.`;
  for (const values of channels) restoreClippedPeaks(defaultKernels(), stft, values, ceiling);
  return `${clipped}. Those peaks are estimated from their neighbours.`;
}
