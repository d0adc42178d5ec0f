import { fromDb } from '../../dsp/decibels.ts';
import { InputError } from '../../dsp/input-error.ts';
import { createMelFilters, type MelAnalysis } from '../../dsp/mel/filters.ts';
import { createGuess } from '../../dsp/mel/guess.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
import { binCount, winLengthOf, type StftSettings } from '../../dsp/transform/settings.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES, EDITED, FOREIGN, type Segment } from './segment.ts';

export { MEL_SCALES } from '../../dsp/mel/bank.ts';

/** The mel filter bank `F` that an array's rows came through, and what it was applied to. */
export type MelDescription = MelAnalysis;

/** Magnitudes that came without a sound, and the transform that they were made with. */
export interface ArrayEdit extends EditBase, StftSettings {
  kind: 'array';
  /**
   * Each of its channels holds frame after frame of magnitudes `|X|` in our scale, one for each bin.
   * With `mel` a frame has one value for each band instead: `(F·|X|^power)^(1/power)`.
   */
  attachment: string;
  gainDb: number;
  mel?: MelDescription;
  /** The frame of the transform that the array starts with. It is above 0 if that was not centred. */
  firstFrame?: number;
}

/** The array that a document's sound comes from, if there is one and it is switched on. */
export function arrayAmong(edits: readonly EditBase[]): ArrayEdit | undefined {
  return edits.find((edit): edit is ArrayEdit => edit.kind === 'array' && edit.enabled);
}

/**
 * The frames that an array holds, in a sound of `length` samples that may have been stretched. One
 * that was not centred lacks as many at its end as at its start.
 */
export function knownFramesOf(edit: ArrayEdit, length: number): Span {
  const { firstFrame = 0, frameOffset = 0 } = edit;
  const margin = firstFrame * edit.hop + frameOffset;
  const count = shownFrameCount(gridOf({ ...edit, gabor: null }), Math.max(length - 2 * margin, 0));
  return { start: firstFrame, end: firstFrame + count };
}

/** Reads the frame at any position. Past the ends the nearest frame is the best guess there is. */
function frameReader(
  values: SoundReader,
  channel: number,
  bins: number,
): (position: number) => Float32Array {
  const last = Math.floor(values.length / bins) - 1;
  const [frame, next] = [new Float32Array(bins), new Float32Array(bins)];
  return (position) => {
    const clamped = Math.min(Math.max(position, 0), last);
    const index = Math.floor(clamped + 1e-6);
    const share = clamped - index;
    values.read(channel, index * bins, frame);
    if (share < 1e-6) return frame;
    values.read(channel, (index + 1) * bins, next);
    for (let bin = 0; bin < bins; bin++) frame[bin] += share * (next[bin] - frame[bin]);
    return frame;
  };
}

/** Visits each row of a segment for which an array has sound, with its magnitudes or band levels. */
export function forEachArrayFrame(
  edit: ArrayEdit,
  { frames, frameSeconds }: Pick<Segment, 'frames' | 'frameSeconds'>,
  source: SoundReader,
  channel: number,
  visit: (row: number, values: Float32Array) => void,
): void {
  const { attachment, fftSize, hop, gainDb, mel, firstFrame = 0 } = edit;
  const values = source.attachments?.[attachment];
  if (!values) throw new InputError('The values of the array are missing. Open it again.');
  const width = mel?.bands ?? binCount(fftSize);
  const frameAt = frameReader(values, channel, width);
  // This is 1, unless a stretch has brought the segment's frames between those of the array.
  const step = (frameSeconds * source.sampleRate) / hop;
  const last = values.length / width - 1;

  for (let row = 0; row < frames.end - frames.start; row++) {
    const position = (frames.start + row) * step - firstFrame;
    // A window that overhangs an end hears less and less of the sound.
    const beyond = Math.max(-position, position - last) - firstFrame;
    const overhang = (Math.max(beyond, 0) * hop) / (winLengthOf(edit) / 2);
    if (overhang >= 1) continue;
    const gain = fromDb(gainDb) * (1 - overhang) ** 2;
    const frame = frameAt(position);
    for (let index = 0; index < width; index++) frame[index] *= gain;
    visit(row, frame);
  }
}

export const array: EditKind<ArrayEdit> = {
  label: 'Array',
  parameters: [
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'How much louder or quieter the array is made, as one that was normalised needs.',
      min: -60,
      max: 60,
      step: 0.5,
      unit: 'dB',
    },
  ],
  reach: () => ALL_FRAMES,
  findsPhase: () => true,
  apply(edit, segment, { transform: { kernels }, source, channel }) {
    const { grid, magnitudes, marks } = segment;
    const guess =
      edit.mel && createGuess(createMelFilters(kernels, grid, edit.mel, source.sampleRate));
    forEachArrayFrame(edit, segment, source, channel, (row, values) => {
      if (guess) guess(values, magnitudes.rows[row]);
      else magnitudes.rows[row].set(values.subarray(0, grid.bins));
      marks[row] = new Uint8Array(grid.bins).fill(EDITED | FOREIGN);
    });
  },
};
