import { fromDb } from '../../dsp/decibels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { blurOverTime, frequencyBlur } from './blur.ts';
import type { EditBase, EditKind } from './kind.ts';
import { applyMask } from './layering.ts';
import { noiseProfile, profileFrames } from './noise-profile.ts';
import type { Region } from './region.ts';
import { ALL_FRAMES, type Axes } from './segment.ts';

/** Turns down, all through the sound, whatever is no louder than the noise in `profile`. */
export interface DenoiseEdit extends EditBase {
  kind: 'denoise';
  /** A part that holds noise alone. Frequencies that it leaves out stay as they are. */
  profile: Region;
  reductionDb: number;
  thresholdDb: number;
}

export function denoiseEdit(profile: Region, channel: number | null): DenoiseEdit {
  return { kind: 'denoise', enabled: true, channel, profile, reductionDb: 18, thresholdDb: 3.5 };
}

/** Lone peaks of the noise would come through as chirps, "musical noise"; a local mean has none. */
const RADIUS_BINS = 2;
const radiusInFrames = ({ grid }: Axes): number => Math.ceil(0.75 * grid.overlap);

/** Keeps the ratio to a nearly silent profile within single precision. */
const LEAST_POWER = 1e-20;

export const denoise: EditKind<DenoiseEdit> = {
  label: 'Denoise',
  parameters: [
    {
      key: 'reductionDb',
      label: 'Reduction',
      help: 'How much quieter the noise becomes. A little left in sounds more natural.',
      min: 0,
      max: 60,
      step: 1,
      unit: 'dB',
    },
    {
      key: 'thresholdDb',
      label: 'Threshold',
      help: 'How far over the profile a sound must be to stay. Raise it if the noise twitters.',
      min: -6,
      max: 12,
      step: 0.5,
      unit: 'dB',
    },
  ],
  reach: () => ALL_FRAMES,
  margin: (_, axes) => radiusInFrames(axes),
  learn: {
    frames: ({ profile }, axes) => profileFrames(profile, axes),
    from: ({ profile }, segment, context) => noiseProfile(profile, segment, context),
  },
  /**
   * Two steps (Plapous, Marro and Scalart 2006): a gain from the local mean of the power gives a
   * steady estimate of the clean sound, and that coefficient's own Wiener gain sharpens it again.
   */
  apply(edit, segment, context) {
    const { kernels } = context.transform;
    const { bins, stride } = segment.grid;
    const perNoise = kernels.allocate(stride);
    perNoise.set(context.learnt.map((power) => (power > LEAST_POWER ? 1 / power : 0)));

    const overNoise = allocatePlane(kernels, segment.magnitudes.rows.length, stride);
    overNoise.data.set(segment.magnitudes.data);
    kernels.multiply(overNoise.data, segment.magnitudes.data);
    for (const ratios of overNoise.rows) kernels.multiply(ratios, perNoise);

    const floor = fromDb(-edit.reductionDb);
    const threshold = fromDb(edit.thresholdDb) ** 2;
    const blurOverFrequency = frequencyBlur(bins, RADIUS_BINS);
    const [means, gains] = allocatePlane(kernels, 2, stride).rows;
    overNoise.rows.forEach((ratios, row) => {
      blurOverTime(kernels, overNoise.rows, row, radiusInFrames(segment), means);
      blurOverFrequency(means);
      for (let bin = 0; bin < bins; bin++) {
        const firstGain = means[bin] > threshold ? 1 - threshold / means[bin] : 0;
        const snr = firstGain * firstGain * ratios[bin];
        gains[bin] = perNoise[bin] > 0 ? Math.max(snr / (1 + snr), floor) : 1;
      }
      applyMask(segment, row, gains);
    });
  },
};
