import { fromDb } from '../../dsp/decibels.ts';
import type { Sound } from '../../dsp/sound.ts';
import type { EditBase, EditKind } from './kind.ts';
import { attachedSpectra, copiedFrames, delayedCopySpectra } from './mix-partner.ts';
import {
  ALL_FRAMES,
  EDITED,
  FOREIGN,
  mark,
  marksAt,
  needsRetrieval,
  TRUSTED,
  writableReference,
} from './segment.ts';

/** Adds a second sound. Magnitudes cannot cancel, so their sum has no comb filter. */
export interface MixEdit extends EditBase {
  kind: 'mix';
  /** The attachment to add and how long it lasts, or null for a copy of the sound itself. */
  file: { attachment: string; seconds: number } | null;
  delayMs: number;
  gainDb: number;
  /** `plain` adds the waveforms, as an ordinary mixer does. */
  sum: 'magnitudes' | 'plain';
}

const MIX = { kind: 'mix', enabled: true, channel: null, gainDb: 0, sum: 'magnitudes' } as const;

export function copyMixEdit(delayMs: number): MixEdit {
  return { ...MIX, file: null, delayMs };
}

/** Mixes in the sound that the document holds under the name `attachment`. */
export function fileMixEdit(attachment: string, { channels, sampleRate }: Sound): MixEdit {
  return { ...MIX, file: { attachment, seconds: channels[0].length / sampleRate }, delayMs: 0 };
}

/** Průša and Søndergaard 2016, section 4.2. */
export const mix: EditKind<MixEdit> = {
  label: 'Mix',
  parameters: [
    {
      key: 'delayMs',
      label: 'Delay',
      help: 'How much later the second sound starts.',
      min: 0,
      max: 2000,
      step: 0.1,
      unit: 'ms',
    },
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'How much louder or quieter the second sound is mixed in.',
      min: -60,
      max: 12,
      step: 0.5,
      unit: 'dB',
    },
  ],
  reach: () => ALL_FRAMES,
  findsPhase: ({ sum }) => sum === 'magnitudes',
  reads: ({ file, delayMs }, axes, frames) =>
    file ? frames : copiedFrames(delayMs / 1000, axes, frames),
  lengthAfter({ file, delayMs }, length, sampleRate) {
    const own = file ? Math.round(file.seconds * sampleRate) : length;
    return Math.max(length, own + Math.round((delayMs / 1000) * sampleRate));
  },
  apply({ file, delayMs, gainDb, sum }, segment, context) {
    const { kernels, grid } = context.transform;
    const partner = file
      ? attachedSpectra(file.attachment, delayMs / 1000, segment, context)
      : delayedCopySpectra(delayMs / 1000, segment, context);
    const gain = fromDb(gainDb);
    const added = kernels.allocate(grid.stride);
    const total = kernels.allocate(2 * grid.stride);

    partner.forEach((spectrum, row) => {
      const magnitude = segment.magnitudes.rows[row];
      kernels.magnitude(spectrum, added);
      for (let bin = 0; bin < grid.bins; bin++) {
        if (added[bin] === 0) continue;
        const foreign = gain * added[bin] > magnitude[bin] && file ? FOREIGN : 0;
        const wasOpen = needsRetrieval(marksAt(segment, row, bin));
        if (sum === 'plain' && !wasOpen) mark(segment, row, bin, EDITED | TRUSTED | foreign);
        else mark(segment, row, bin, EDITED | foreign, TRUSTED);
      }

      total.set(segment.references[row]);
      kernels.projectOntoMagnitudes(total, magnitude, null);
      kernels.mix(total, 1, spectrum, gain, total);
      writableReference(segment, row).set(total);
      if (sum === 'plain') kernels.magnitude(total, magnitude);
      else kernels.mix(magnitude, 1, added, gain, magnitude);
    });
  },
};
