import type FFT from 'fft.js';
import type { Assignment } from './own-algorithm.ts';

export interface Coefficients {
  re: Float32Array;
  im: Float32Array;
}

/** What the lesson shows of the API, and what docs/learning.md lists. */
export const API_REFERENCE = [
  ['retrieve(s)', 'Yours to write. It gets the magnitudes, and returns length samples.'],
  ['s[n * bins + m]', 'Bin m of frame n. Every array of coefficients is laid out like this.'],
  ['stft(x)', 'The coefficients {re, im} of the samples x. Phase counts from the window’s centre.'],
  ['istft(c)', 'The samples whose coefficients are nearest to c.'],
  ['polar(s, phase)', 'Coefficients from magnitudes and phases in radians.'],
  ['abs(c), angle(c)', 'The magnitudes and the phases of coefficients.'],
  ['mix(a, wa, b, wb)', 'The coefficients wa·a + wb·b.'],
  ['frames, bins, length', 'The size of s, and the number of samples.'],
  ['fftSize, hop, sampleRate', 'The transform, in samples and hertz.'],
  ['gamma', 'The window is exp(−π·l²/gamma), with l in samples.'],
  ['console.log(…)', 'Prints under the editor.'],
];

export interface StudentApi {
  globals: Record<string, unknown>;
  stftCalls(): number;
  /** The samples that `retrieve` returned, or an error that says what is wrong with them. */
  checked(returned: unknown): Float32Array;
}

/**
 * The functions that a student's code calls. The sandbox can load nothing, so this travels there
 * as text, and must use no name from outside itself.
 */
export function createStudentApi(assignment: Assignment, Fft: typeof FFT): StudentApi {
  const { frames, bins, fftSize, hop, gamma, sampleRate, length } = assignment;
  const { firstSample, window, dual } = assignment;
  const size = frames * bins;
  const half = fftSize / 2;
  const fft = new Fft(fftSize);
  const frame = new Float64Array(fftSize);
  const spectrum = new Float64Array(2 * fftSize);
  const inverse = new Float64Array(2 * fftSize);
  let calls = 0;

  function expectArray(what: string, array: unknown, count: number): void {
    const found = Array.isArray(array) || ArrayBuffer.isView(array) ? (array as []).length : null;
    if (found === count) return;
    const given = found === null ? `a value of type ${typeof array}` : `${found}`;
    throw new TypeError(`${what} must be an array of ${count} numbers, not ${given}.`);
  }

  function expectCoefficients(caller: string, c: Coefficients): void {
    expectArray(`${caller} takes coefficients {re, im}, and re`, c?.re, size);
    expectArray(`${caller} takes coefficients {re, im}, and im`, c.im, size);
  }

  function each(valueAt: (index: number) => number): Float32Array {
    const values = new Float32Array(size);
    for (let index = 0; index < size; index++) values[index] = valueAt(index);
    return values;
  }

  function stft(x: Float32Array): Coefficients {
    expectArray('What stft is given', x, length);
    calls++;
    const c = { re: new Float32Array(size), im: new Float32Array(size) };
    for (let n = 0; n < frames; n++) {
      const start = firstSample + n * hop;
      const end = Math.min(fftSize, length - start);
      frame.fill(0);
      // Swapping the halves of a frame moves its centre to where the FFT measures phase.
      for (let l = Math.max(0, -start); l < end; l++) frame[l ^ half] = x[start + l] * window[l];
      fft.realTransform(spectrum, frame);
      for (let m = 0; m < bins; m++) {
        c.re[n * bins + m] = spectrum[2 * m];
        c.im[n * bins + m] = spectrum[2 * m + 1];
      }
    }
    return c;
  }

  function istft(c: Coefficients): Float32Array {
    expectCoefficients('istft', c);
    const x = new Float32Array(length);
    for (let n = 0; n < frames; n++) {
      for (let m = 0; m < bins; m++) {
        spectrum[2 * m] = c.re[n * bins + m];
        spectrum[2 * m + 1] = c.im[n * bins + m];
      }
      fft.completeSpectrum(spectrum);
      fft.inverseTransform(inverse, spectrum);
      const start = firstSample + n * hop;
      const end = Math.min(fftSize, length - start);
      for (let l = Math.max(0, -start); l < end; l++) {
        x[start + l] += inverse[2 * (l ^ half)] * dual[l];
      }
    }
    return x;
  }

  function polar(s: Float32Array, phase: Float32Array): Coefficients {
    expectArray('The magnitudes for polar', s, size);
    expectArray('The phases for polar', phase, size);
    return {
      re: each((i) => s[i] * Math.cos(phase[i])),
      im: each((i) => s[i] * Math.sin(phase[i])),
    };
  }

  function abs(c: Coefficients): Float32Array {
    expectCoefficients('abs', c);
    return each((i) => Math.sqrt(c.re[i] ** 2 + c.im[i] ** 2));
  }

  function angle(c: Coefficients): Float32Array {
    expectCoefficients('angle', c);
    return each((i) => Math.atan2(c.im[i], c.re[i]));
  }

  function mix(a: Coefficients, weightA: number, b: Coefficients, weightB: number): Coefficients {
    expectCoefficients('mix', a);
    expectCoefficients('mix', b);
    return {
      re: each((i) => weightA * a.re[i] + weightB * b.re[i]),
      im: each((i) => weightA * a.im[i] + weightB * b.im[i]),
    };
  }

  const sizes = { frames, bins, length, fftSize, hop, sampleRate, gamma };
  return {
    globals: { ...sizes, stft, istft, polar, abs, angle, mix },
    stftCalls: () => calls,
    checked(returned) {
      expectArray('What retrieve returns', returned, length);
      return Float32Array.from(returned as number[]);
    },
  };
}
