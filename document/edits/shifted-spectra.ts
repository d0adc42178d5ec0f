import type { Span } from '../../dsp/sound.ts';
import type { Segment } from './segment.ts';

/** An offset on the grid, which need not be whole. */
export interface GridShift {
  frames: number;
  bins: number;
}

/** Interpolation looks this many frames and bins to each side. */
export const LOBES = 4;

/** The Lanczos weights that give the value at `position` from those at whole positions. */
function tapsAt(position: number): { at: number; weight: number }[] {
  if (Math.abs(position - Math.round(position)) < 1e-6)
    return [{ at: Math.round(position), weight: 1 }];
  const sinc = (x: number): number => Math.sin(Math.PI * x) / (Math.PI * x);
  return Array.from({ length: 2 * LOBES }, (_, tap) => {
    const at = Math.floor(position) - LOBES + 1 + tap;
    return { at, weight: sinc(position - at) * sinc((position - at) / LOBES) };
  });
}

/** A frame's magnitudes under its reference phase, in a band. */
function coefficientsOf(segment: Segment, row: number, band: Span): Float32Array {
  const { stride } = segment.grid;
  const [reference, magnitudes] = [segment.references[row], segment.magnitudes.rows[row]];
  const spectrum = new Float32Array(2 * stride);
  for (let bin = band.start; bin < band.end; bin++) {
    const size = Math.sqrt(reference[bin] ** 2 + reference[stride + bin] ** 2);
    spectrum[bin] = size > 0 ? (magnitudes[bin] * reference[bin]) / size : magnitudes[bin];
    spectrum[stride + bin] = size > 0 ? (magnitudes[bin] * reference[stride + bin]) / size : 0;
  }
  return spectrum;
}

/**
 * The spectra, in `frames` and `band`, of a segment's sound after a delay of τ samples and a shift by
 * β bins: `c'(m, t) = c(m − β, t − τ)·e^(2πi·β·t/M)`. The transform is redundant in both directions,
 * so the values between its frames and bins can be interpolated.
 */
export function shiftedSpectra(
  segment: Segment,
  shift: GridShift,
  frames: Span,
  band: Span,
): Float32Array[] {
  const { stride, bins, hop, cyclesPerBin } = segment.grid;
  const radiansPerBinAndFrame = 2 * Math.PI * hop * cyclesPerBin;
  const from = {
    start: Math.max(Math.floor(band.start - shift.bins) - LOBES, 0),
    end: Math.min(Math.ceil(band.end - shift.bins) + LOBES, bins),
  };
  const rows: Float32Array[] = [];
  const binTaps = tapsAt(-shift.bins);
  // Between frames, each bin turns at its own frequency; only what is left of it varies slowly.
  const frameTaps = tapsAt(-shift.frames).map(({ at, weight }) => {
    const turn = radiansPerBinAndFrame * (-shift.frames - at);
    const table = (part: (radians: number) => number): Float32Array =>
      Float32Array.from({ length: bins }, (_, bin) => weight * part(turn * bin));
    return { at, cosines: table(Math.cos), sines: table(Math.sin) };
  });

  const delayed = new Float32Array(2 * stride);
  return Array.from({ length: frames.end - frames.start }, (_, index) => {
    const frame = frames.start + index;
    delayed.fill(0);
    for (const { at, cosines, sines } of frameTaps) {
      const row = frame + at - segment.frames.start;
      if (!segment.references[row]) continue;
      const spectrum = (rows[row] ??= coefficientsOf(segment, row, from));
      for (let bin = from.start; bin < from.end; bin++) {
        delayed[bin] += spectrum[bin] * cosines[bin] - spectrum[stride + bin] * sines[bin];
        delayed[stride + bin] += spectrum[bin] * sines[bin] + spectrum[stride + bin] * cosines[bin];
      }
    }

    const shifted = new Float32Array(2 * stride);
    const carrier = radiansPerBinAndFrame * shift.bins * frame;
    const [cosine, sine] = [Math.cos(carrier), Math.sin(carrier)];
    for (const { at, weight } of binTaps) {
      const end = Math.min(band.end, bins - at);
      for (let bin = Math.max(band.start, -at); bin < end; bin++) {
        const real = weight * delayed[bin + at];
        const imaginary = weight * delayed[stride + bin + at];
        shifted[bin] += real * cosine - imaginary * sine;
        shifted[stride + bin] += real * sine + imaginary * cosine;
      }
    }
    return shifted;
  });
}
