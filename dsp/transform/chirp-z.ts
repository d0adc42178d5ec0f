import FFT from 'fft.js';
import type { ChirpTables } from '../kernels/kernels.ts';
import type { Grid } from './grid.ts';

/** Real parts, then imaginary parts, of `weight(k)·e^(i·radians(k))`. */
function phasors(
  length: number,
  radians: (k: number) => number,
  weight: (k: number) => number,
): Float64Array {
  const table = new Float64Array(2 * length);
  for (let k = 0; k < length; k++) {
    table[k] = weight(k) * Math.cos(radians(k));
    table[length + k] = weight(k) * Math.sin(radians(k));
  }
  return table;
}

/** The spectrum of a chirp that is laid out in a circle, from index `first` on. */
function filterSpectrum(size: number, first: number, radians: (k: number) => number): Float64Array {
  const [chirp, spectrum] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let k = first; k < first + size; k++) {
    const at = 2 * ((k + size) % size);
    chirp[at] = Math.cos(radians(k)) / size;
    chirp[at + 1] = Math.sin(radians(k)) / size;
  }
  new FFT(size).transform(spectrum, chirp);
  return spectrum.map((_, index) => spectrum[index < size ? 2 * index : 2 * (index - size) + 1]);
}

/**
 * Tables for the bins `m + shift` of a grid by Bluestein's identity, `2ml = m² + l² − (m − l)²`,
 * which turns the transform into a convolution with a chirp. That takes two FFTs about as long as
 * the window and the bins together, where keeping every κ-th bin takes one that is κ times longer.
 */
export function chirpTables(
  { windowLength, bins, stride, cyclesPerBin }: Grid,
  shift: number,
): ChirpTables {
  const size = 2 ** Math.ceil(Math.log2(windowLength + stride));
  const chirp = (position: number): number => Math.PI * cyclesPerBin * position * position;
  const centre = windowLength / 2;
  const nyquist = 0.5 / cyclesPerBin;

  // In synthesis a bin stands for the band around it and for that band's mirror image.
  const exists = (bin: number): boolean => bin < bins && bin + shift <= nyquist;
  const bandwidth = (bin: number): number =>
    (exists(bin + 1) ? bin + shift + 0.5 : nyquist) - Math.max(bin + shift - 0.5, 0);
  const ofBin = (bin: number): number => -chirp(bin + shift);

  return {
    size,
    samples: phasors(
      windowLength,
      (l) => -chirp(l - centre),
      () => 1,
    ),
    analysisFilter: filterSpectrum(size, -windowLength, (k) => chirp(k + shift + centre)),
    analysisBins: phasors(stride, ofBin, (bin) => Number(exists(bin))),
    synthesisBins: phasors(stride, ofBin, (bin) =>
      exists(bin) ? 2 * cyclesPerBin * bandwidth(bin) : 0,
    ),
    synthesisFilter: filterSpectrum(size, -stride, (k) => chirp(shift + centre - k)),
  };
}
