import {
  EDITED,
  FOREIGN,
  mark,
  marksAt,
  TRUSTED,
  writableReference,
  type Segment,
} from '../segment.ts';
import type { Footprint } from './footprint.ts';

/** What earlier edits have made of a coefficient next to the gap, which the fill has to follow. */
function borderAt(segment: Segment, row: number, bin: number): { gain: number; paint: number } {
  const marks = marksAt(segment, row, bin);
  if (!(marks & EDITED)) return { gain: 1, paint: 0 };
  const magnitude = segment.magnitudes.rows[row][bin];
  if (marks & FOREIGN) return { gain: 0, paint: magnitude };
  const reference = segment.references[row];
  const unedited = Math.hypot(reference[bin], reference[segment.grid.stride + bin]);
  return { gain: unedited > 0 ? magnitude / unedited : 1, paint: 0 };
}

/** Gives the footprint the magnitude and phase of `spectra`, those of a repaired waveform. */
export function takeWaveform(
  segment: Segment,
  { frames, inSegment, weights }: Footprint,
  spectra: Float32Array[],
): void {
  const { bins, stride } = segment.grid;
  const [early, late] = [frames.start - 1, frames.end].map((frame) =>
    Array.from({ length: bins }, (_, bin) => borderAt(segment, frame - segment.frames.start, bin)),
  );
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
      else mark(segment, row, bin, EDITED | TRUSTED, FOREIGN);
      // The reference stays at the source's level, so that a heal next to this one finds the gain.
      reference[bin] = gain > 0 ? real / gain : spectrum[bin];
      reference[stride + bin] = gain > 0 ? imaginary / gain : spectrum[stride + bin];
    }
  });
}
