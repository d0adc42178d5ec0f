import type { Kernels } from '../../kernels/kernels.ts';
import { copyInto } from '../../kernels/plane.ts';
import { TWO_PI } from '../../phase.ts';
import { strideFor } from '../../transform/grid.ts';

/** The complex amplitude of one harmonic in each frame. */
export interface Envelope {
  real: Float64Array;
  imaginary: Float64Array;
}

/** Frame `n` is centred on sample `n·hop` of the analysed samples. */
export interface Harmonics {
  hop: number;
  /** Cycles per sample of the fundamental. */
  cycles: number;
  /** From the fundamental up. A steady harmonic is `Re(envelope·e^(2πi·k·cycles·sample))`. */
  envelopes: Envelope[];
}

/** A Hann window of a whole number of periods has a zero at each of the other harmonics. */
const WINDOW_PERIODS = 8;
const FRAMES_PER_WINDOW = 4;

/** Demodulates each of the first `count` harmonics of a fundamental, as far as they lie under Nyquist. */
export function demodulate(
  kernels: Kernels,
  samples: Float32Array,
  cycles: number,
  count: number,
): Harmonics {
  const length = WINDOW_PERIODS / cycles;
  const hop = Math.round(length / FRAMES_PER_WINDOW);
  // Padding makes the spectrum smooth enough to be read between its bins.
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const stride = strideFor(size / 2 + 1);
  const frames = Math.floor((samples.length - 1) / hop) + 2;
  const envelopes = Array.from({ length: Math.min(count, Math.floor(0.48 / cycles)) }, () => ({
    real: new Float64Array(frames),
    imaginary: new Float64Array(frames),
  }));

  kernels.scoped(() => {
    const heightAt = (offset: number): number =>
      Math.abs(offset) < length / 2 ? (4 / length) * Math.cos((Math.PI * offset) / length) ** 2 : 0;
    const window = copyInto(
      kernels,
      Float32Array.from({ length: size }, (_, n) => heightAt(n - size / 2)),
    );
    const [fft, spectrum] = [kernels.createFft(size), kernels.allocate(2 * stride)];
    const signal = kernels.allocate(frames * hop + size);
    signal.set(samples, size / 2);
    for (let frame = 0; frame < frames; frame++) {
      fft.forward(signal, frame * hop, window, spectrum);
      envelopes.forEach(({ real, imaginary }, index) => {
        const position = (index + 1) * cycles * size;
        const [x, y] = [cubicAt(spectrum, position), cubicAt(spectrum, stride + position)];
        const angle = TWO_PI * (index + 1) * cycles * frame * hop;
        real[frame] = x * Math.cos(angle) + y * Math.sin(angle);
        imaginary[frame] = y * Math.cos(angle) - x * Math.sin(angle);
      });
    }
  });
  return { hop, cycles, envelopes };
}

/** Lagrange's polynomial through the four values around a position. */
function cubicAt(values: Float32Array, position: number): number {
  const at = Math.floor(position);
  const t = position - at;
  const outer = ((t * (t - 1)) / 6) * ((t + 1) * values[at + 2] - (t - 2) * values[at - 1]);
  return outer + (((t + 1) * (t - 2)) / 2) * ((t - 1) * values[at] - t * values[at + 1]);
}

/** How many frames at each end of the samples have a window that reaches past it. */
export const EDGE_FRAMES = FRAMES_PER_WINDOW / 2;

/** The sum of the harmonics, from sample `first` of the analysed samples on. */
export function modulate(
  { hop, cycles, envelopes }: Harmonics,
  first: number,
  count: number,
): Float32Array {
  const out = new Float32Array(count);
  envelopes.forEach(({ real, imaginary }, index) => {
    if (real.every((value) => value === 0)) return;
    const step = TWO_PI * (index + 1) * cycles;
    const [stepCosine, stepSine] = [Math.cos(step), Math.sin(step)];
    let [cosine, sine] = [Math.cos(step * first), Math.sin(step * first)];
    for (let at = 0; at < count;) {
      const frame = Math.floor((first + at) / hop);
      const slopeX = (real[frame + 1] - real[frame]) / hop;
      const slopeY = (imaginary[frame + 1] - imaginary[frame]) / hop;
      for (let offset = first + at - frame * hop; offset < hop && at < count; offset++, at++) {
        out[at] +=
          (real[frame] + slopeX * offset) * cosine - (imaginary[frame] + slopeY * offset) * sine;
        const turned = cosine * stepCosine - sine * stepSine;
        sine = sine * stepCosine + cosine * stepSine;
        cosine = turned;
      }
    }
  });
  return out;
}
