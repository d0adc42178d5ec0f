import type { Fft, Kernels } from '../kernels/kernels.ts';
import { copyInto } from '../kernels/plane.ts';
import { strideFor } from '../transform/grid.ts';

/** A tight frame for filtering: the same window analyses and synthesises. */
export interface ShortTime {
  fft: Fft;
  size: number;
  hop: number;
  bins: number;
  stride: number;
  /** Under it, white noise of variance 1 has a mean power of 1 in every bin. */
  window: Float32Array;
  dual: Float32Array;
}

/** The power of two nearest to a duration, from 64 on. */
export function sizeFor(seconds: number, sampleRate: number): number {
  return 2 ** Math.max(Math.round(Math.log2(seconds * sampleRate)), 6);
}

/** The window is a sine to the given power: 2 is Hann's. `overlap` frames cover each sample. */
export function createShortTime(
  kernels: Kernels,
  size: number,
  overlap: number,
  power = 2,
): ShortTime {
  const shape = Float32Array.from(
    { length: size },
    (_, n) => Math.sin((Math.PI * n) / size) ** power,
  );
  const norm = Math.sqrt(shape.reduce((sum, height) => sum + height * height, 0));
  const [hop, bins] = [size / overlap, size / 2 + 1];
  const window = copyInto(
    kernels,
    shape.map((height) => height / norm),
  );
  const dual = copyInto(
    kernels,
    window.map((height) => height * hop),
  );
  return { fft: kernels.createFft(size), size, hop, bins, stride: strideFor(bins), window, dual };
}

/** The mean of the rows within `radius` of one, under a triangle. The end rows stand in for those past them. */
export function meanOverFrames(
  kernels: Kernels,
  rows: Float32Array[],
  frame: number,
  radius: number,
  out: Float32Array,
): void {
  out.fill(0);
  for (let away = -radius; away <= radius; away++) {
    const row = rows[Math.min(Math.max(frame + away, 0), rows.length - 1)];
    kernels.mix(out, 1, row, (radius + 1 - Math.abs(away)) / (radius + 1) ** 2, out);
  }
}
