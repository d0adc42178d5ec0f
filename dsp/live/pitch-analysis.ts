import type { Fft } from '../kernels/kernels.ts';
import type { Transform } from '../transform/transform.ts';

/** Fine enough to interpolate between bins, even when an octave up doubles the window. */
export const PADDING = 4;

/**
 * The magnitudes that the input would have at another pitch. Stretching a spectrum alone would
 * widen its peaks, whose slopes then tell of the wrong frequencies. So the window is first
 * lengthened by the same ratio, and the stretched peaks have exactly the usual shape.
 */
export class PitchAnalysis {
  readonly spectrumLength: number;
  /** How many samples the middle of the window lies further back than without a shift. */
  extraDelay = 0;
  private ratio = 1;
  private readonly fft: Fft;
  private readonly window: Float32Array;
  private readonly fine: Float32Array;

  constructor(private readonly transform: Transform) {
    const { kernels, grid } = transform;
    const size = PADDING * grid.windowLength;
    this.fft = kernels.createFft(size);
    this.window = kernels.allocate(size);
    this.fine = kernels.allocate(size / 2 + 4);
    this.spectrumLength = 2 * this.fine.length;
  }

  tune(semitones: number): void {
    const ratio = 2 ** (semitones / 12);
    if (ratio === this.ratio) return;
    const usual = this.transform.window;
    const half = usual.length / 2;
    this.ratio = ratio;
    this.extraDelay = Math.max(0, Math.ceil(half * (ratio - 1)));
    const middle = this.window.length - half - this.extraDelay;
    for (let index = 0; index < this.window.length; index++) {
      const position = half + (index - middle) / ratio;
      const at = Math.floor(position);
      const isInside = at >= 0 && at + 1 < usual.length;
      const height = isInside ? usual[at] + (position - at) * (usual[at + 1] - usual[at]) : 0;
      this.window[index] = height / ratio;
    }
  }

  /** Analyses the frame that ends just before `signal[end]`. */
  analyse(signal: Float32Array, end: number, spectrum: Float32Array): void {
    this.fft.forward(signal, end - this.window.length, this.window, spectrum);
  }

  /** Reads the shifted row from a spectrum that `analyse` made, by Catmull-Rom interpolation. */
  magnitude(spectrum: Float32Array, out: Float32Array): void {
    const { fine } = this;
    const { kernels, grid } = this.transform;
    kernels.magnitude(spectrum, fine);
    const step = PADDING / this.ratio;
    const count = Math.min(grid.bins, Math.floor(this.window.length / 2 / step));
    for (let bin = 0; bin < count; bin++) {
      const at = Math.floor(bin * step);
      const t = bin * step - at;
      const a = fine[Math.abs(at - 1)];
      const b = fine[at];
      const c = fine[at + 1];
      const d = fine[at + 2];
      const curve = c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a));
      out[bin] = Math.max(0, b + (t * curve) / 2);
    }
    out.fill(0, count);
  }
}
