import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { EditContext } from './kind.ts';
import {
  EDITED,
  FOREIGN,
  mark,
  marksAt,
  needsRetrieval,
  TRUSTED,
  writableReference,
  type Segment,
} from './segment.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';

/** −150 dB: the rounding noise of a transform, which is not worth a mark. */
const NEGLIGIBLE = 3e-8;

/** Analyses a generated sound in those of `reach` that the segment has, and visits each spectrum. */
export function forEachSpectrum(
  segment: Segment,
  { transform, source, resultLength }: EditContext,
  reach: Span,
  generate: (firstSample: number, out: Float32Array) => void,
  visit: (row: number, spectrum: Float32Array) => void,
): void {
  const start = Math.max(reach.start, segment.frames.start);
  const end = Math.min(reach.end, segment.frames.end);
  if (start >= end) return;
  const sound: SoundReader = {
    ...source,
    read(_, first, out) {
      generate(first, out);
      // A stroke can run off the sound's ends, where no result can follow it.
      out.fill(0, 0, Math.max(-first, 0)).fill(0, Math.max(resultLength - first, 0));
    },
  };
  analyseFrames(transform, sound, 0, { start, end }).forEach((spectrum, index) =>
    visit(start + index - segment.frames.start, spectrum),
  );
}

/**
 * Lays `gain` times one coefficient of a spectrum over the segment's, as sounds add in the air.
 * Returns whether it is the louder of the two.
 */
export function layOver(
  segment: Segment,
  row: number,
  bin: number,
  spectrum: Float32Array,
  gain: number,
): boolean {
  const imaginaryAt = bin + segment.grid.stride;
  const addedReal = gain * spectrum[bin];
  const addedImaginary = gain * spectrum[imaginaryAt];
  const added = Math.sqrt(addedReal ** 2 + addedImaginary ** 2);
  if (added < NEGLIGIBLE) return false;

  // The reference gives the phase only: earlier edits may have changed the magnitude.
  const reference = writableReference(segment, row);
  const magnitudes = segment.magnitudes.rows[row];
  const present = magnitudes[bin];
  const norm = Math.sqrt(reference[bin] ** 2 + reference[imaginaryAt] ** 2);
  const real = addedReal + (norm > 0 ? (present * reference[bin]) / norm : present);
  const imaginary = addedImaginary + (norm > 0 ? (present * reference[imaginaryAt]) / norm : 0);
  reference[bin] = real;
  reference[imaginaryAt] = imaginary;
  magnitudes[bin] = Math.sqrt(real ** 2 + imaginary ** 2);

  if (added > present) mark(segment, row, bin, EDITED | FOREIGN | TRUSTED);
  else if (!needsRetrieval(marksAt(segment, row, bin))) mark(segment, row, bin, EDITED | TRUSTED);
  return added > present;
}

/** Scales a frame by a mask that takes a layer of the sound away. What stays keeps its phase. */
export function applyMask(segment: Segment, row: number, gains: Float32Array): void {
  const magnitudes = segment.magnitudes.rows[row];
  const marks = (segment.marks[row] ??= new Uint8Array(segment.grid.bins));
  for (let bin = 0; bin < marks.length; bin++) {
    if (gains[bin] === 1) continue;
    magnitudes[bin] *= gains[bin];
    if (!needsRetrieval(marks[bin])) marks[bin] |= EDITED | TRUSTED;
  }
}
