import { EDITED, type Segment } from '../edits/segment.ts';
import { copyInto } from '../../dsp/kernels/plane.ts';
import { type SoundReader, type Span } from '../../dsp/sound.ts';
import { frameStart } from '../../dsp/transform/grid.ts';
import { allocateSignal, edgeGain, synthesise } from '../../dsp/transform/overlap-add.ts';
import type { Transform } from '../../dsp/transform/transform.ts';

/** The spectra with the segment's rotations made. Those given stay as they are. */
export function rotated(
  { kernels, grid }: Transform,
  segment: Segment,
  spectra: Float32Array[],
): Float32Array[] {
  return spectra.map((spectrum, row) => {
    const rotations = segment.rotations[row];
    if (!rotations) return spectrum;
    const turned = copyInto(kernels, spectrum);
    rotations.forEach((radians, bin) => {
      if (radians === 0) return;
      const [real, imaginary] = [spectrum[bin], spectrum[grid.stride + bin]];
      turned[bin] = real * Math.cos(radians) - imaginary * Math.sin(radians);
      turned[grid.stride + bin] = real * Math.sin(radians) + imaginary * Math.cos(radians);
    });
    return turned;
  });
}

/** The audio of a run of frames, within a sound of `length` samples. */
export function synthesiseAll(
  transform: Transform,
  { frames }: { frames: Span },
  spectra: Float32Array[],
  length: number,
): Float32Array {
  const signal = allocateSignal(transform, spectra.length);
  synthesise(transform, frames.start, spectra, edgeGain(transform, frames, length), signal);
  return signal;
}

/** Zeroes the bins of a spectrum that no edit has changed. */
function keepChanged(
  spectrum: Float32Array,
  marks: Segment['marks'][number],
  rotations: Segment['rotations'][number],
  { bins, stride }: Transform['grid'],
): void {
  for (let bin = 0; bin < bins; bin++) {
    if ((marks && marks[bin] & EDITED) || (rotations && rotations[bin] !== 0)) continue;
    spectrum[bin] = spectrum[stride + bin] = 0;
  }
}

/**
 * The source, plus the change of the edited coefficients alone. A sample that no edited frame
 * covers is never computed, so it stays the same to the last bit.
 */
export function synthesiseChanges(
  transform: Transform,
  segment: Segment,
  spectra: Float32Array[],
  source: SoundReader,
  channel: number,
  length: number,
): Float32Array {
  const { kernels, grid } = transform;
  const first = frameStart(grid, segment.frames.start);
  const signal = allocateSignal(transform, spectra.length);
  source.read(channel, first, signal);
  const change = kernels.allocate(2 * grid.stride);
  spectra.forEach((spectrum, row) => {
    const [marks, rotations] = [segment.marks[row], segment.rotations[row]];
    if (!marks && !rotations) return;
    kernels.mix(spectrum, 1, segment.originals[row], -1, change);
    keepChanged(change, marks, rotations, grid);
    transform.synthesiseAdd(segment.frames.start + row, change, signal, row * grid.hop);
  });
  return signal.fill(0, 0, Math.max(-first, 0)).fill(0, Math.max(length - first, 0));
}
