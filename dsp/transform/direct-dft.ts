import { TWO_PI } from '../phase.ts';
import { binShift } from './grid.ts';
import type { Transform } from './transform.ts';

/**
 * The same transform by its defining sums (van den Boogaart and Lienhart 2005, eq. 11 and 12), from
 * precomputed tables. It is the oracle of the tests and the baseline of the benchmark.
 */
export function directDft(transform: Transform): Transform {
  const { grid, window, dual } = transform;
  const { bins, stride, windowLength, cyclesPerBin } = grid;
  const first = window.findIndex((height) => height !== 0);
  const length = window.findLastIndex((height) => height !== 0) + 1 - first;
  const nyquist = 0.5 / cyclesPerBin;

  const tables = (grid.isHexagonal ? [0, 0.5] : [0]).map((shift) => {
    const positions = Array.from({ length: bins }, (_, bin) => bin + shift).filter(
      (m) => m <= nyquist,
    );
    return positions.map((m, bin) => {
      const angle = (l: number): number =>
        TWO_PI * m * cyclesPerBin * (first + l - windowLength / 2);
      const bandwidth = (bin === positions.length - 1 ? nyquist : m + 0.5) - Math.max(m - 0.5, 0);
      return {
        cosines: new Float32Array(length).map((_, l) => Math.cos(angle(l))),
        sines: new Float32Array(length).map((_, l) => Math.sin(angle(l))),
        weight: 2 * cyclesPerBin * bandwidth,
      };
    });
  });
  const samples = new Float64Array(length);

  return {
    ...transform,
    analyse(frame, signal, at, spectrum, through = window) {
      for (let l = 0; l < length; l++) samples[l] = signal[at + first + l] * through[first + l];
      spectrum.fill(0);
      tables[2 * binShift(grid, frame)].forEach(({ cosines, sines }, bin) => {
        let real = 0;
        let imaginary = 0;
        for (let l = 0; l < length; l++) {
          real += samples[l] * cosines[l];
          imaginary -= samples[l] * sines[l];
        }
        spectrum[bin] = real;
        spectrum[stride + bin] = imaginary;
      });
    },
    synthesiseAdd(frame, spectrum, signal, at) {
      samples.fill(0);
      tables[2 * binShift(grid, frame)].forEach(({ cosines, sines, weight }, bin) => {
        const real = weight * spectrum[bin];
        const imaginary = weight * spectrum[stride + bin];
        for (let l = 0; l < length; l++) samples[l] += real * cosines[l] - imaginary * sines[l];
      });
      for (let l = 0; l < length; l++) signal[at + first + l] += samples[l] * dual[first + l];
    },
  };
}
