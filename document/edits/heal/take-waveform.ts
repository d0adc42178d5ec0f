import {
  EDITED,
  FOREIGN,
  isPhaseless,
  mark,
  marksAt,
  TRUSTED,
  writableReference,
  type Segment,
} from '../segment.ts';
import type { Footprint } from './footprint.ts';

/** What earlier edits have made of a bin next to the gap, which the fill has to follow. */
interface Border {
  /** From the level of the repaired waveform to the edited one. */
  gain: number;
  /** The magnitude of sound that the waveform does not hold. */
  paint: number;
  /** Whether the waveform there holds added sound, of which the original phase says nothing. */
  isAdded?: boolean;
}

/** Reads the border from a row on, in the direction of `step`. */
type BorderReader = (segment: Segment, row: number, bin: number, step: number) => Border;

/** Added sounds beat with the source, so their level is taken over this many frames. */
const LEVEL_FRAMES = 8;
/** A magnitude without a phase is paint if it is over this many times that of the waveform. */
const MOST_EXPLAINED = 2;

function referenceMagnitude({ references, grid }: Segment, row: number, bin: number): number {
  return Math.hypot(references[row][bin], references[row][grid.stride + bin]);
}

/** For a waveform that was predicted from the source alone. */
export const borderOfSource: BorderReader = (segment, row, bin) => {
  const marks = marksAt(segment, row, bin);
  if (!(marks & EDITED)) return { gain: 1, paint: 0 };
  const magnitude = segment.magnitudes.rows[row][bin];
  if (marks & FOREIGN) return { gain: 0, paint: magnitude };
  const unedited = referenceMagnitude(segment, row, bin);
  return { gain: unedited > 0 ? magnitude / unedited : 1, paint: 0 };
};

/** For a waveform that also holds the sound that earlier edits have added. */
export const borderWithAdditions: BorderReader = (segment, row, bin, step) => {
  const marks = marksAt(segment, row, bin);
  if (!(marks & EDITED)) return { gain: 1, paint: 0 };
  const { rows } = segment.magnitudes;
  let [edited, unedited] = [0, 0];
  for (let at = row; Math.abs(at - row) < LEVEL_FRAMES && rows[at]; at += step) {
    edited += rows[at][bin];
    unedited += referenceMagnitude(segment, at, bin);
  }
  if (isPhaseless(marks) && edited > MOST_EXPLAINED * unedited) {
    return { gain: 0, paint: rows[row][bin] };
  }
  return { gain: unedited > 0 ? edited / unedited : 1, paint: 0, isAdded: (marks & FOREIGN) !== 0 };
};

/** Gives the footprint the magnitude and phase of `spectra`, those of a repaired waveform. */
export function takeWaveform(
  segment: Segment,
  { frames, inSegment, weights }: Footprint,
  spectra: Float32Array[],
  readBorder: BorderReader,
): void {
  const { bins, stride } = segment.grid;
  const borderAt = (frame: number, step: number): Border[] =>
    Array.from({ length: bins }, (_, bin) =>
      readBorder(segment, frame - segment.frames.start, bin, step),
    );
  const [early, late] = [borderAt(frames.start - 1, -1), borderAt(frames.end, 1)];
  spectra.forEach((spectrum, index) => {
    const frame = inSegment.start + index;
    const row = frame - segment.frames.start;
    const along = (frame - frames.start + 1) / (frames.end - frames.start + 1);
    const [magnitudes, reference] = [segment.magnitudes.rows[row], writableReference(segment, row)];
    for (let bin = 0; bin < bins; bin++) {
      const weight = weights[index][bin];
      if (weight === 0) continue;
      const gain = (1 - along) * early[bin].gain + along * late[bin].gain;
      const paint = (1 - along) * early[bin].paint + along * late[bin].paint;
      const length = Math.hypot(reference[bin], reference[stride + bin]);
      const kept = length > 0 ? ((1 - weight) * magnitudes[bin]) / length : 0;
      const real = kept * reference[bin] + weight * gain * spectrum[bin];
      const imaginary = kept * reference[stride + bin] + weight * gain * spectrum[stride + bin];
      const predicted = Math.hypot(real, imaginary);
      magnitudes[bin] = predicted + weight * paint;
      if (weight * paint > predicted) mark(segment, row, bin, EDITED | FOREIGN, TRUSTED);
      else if (early[bin].isAdded || late[bin].isAdded)
        mark(segment, row, bin, EDITED | FOREIGN | TRUSTED);
      else mark(segment, row, bin, EDITED | TRUSTED, FOREIGN);
      // The reference stays at the source's level, so that a heal next to this one finds the gain.
      reference[bin] = gain > 0 ? real / gain : spectrum[bin];
      reference[stride + bin] = gain > 0 ? imaginary / gain : spectrum[stride + bin];
    }
  });
}
