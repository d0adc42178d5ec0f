import { InputError } from '../../dsp/input-error.ts';

/** Decoded, a picture of this size takes up to 512 MB. */
const MOST_PIXELS = 2 ** 26;

/** Pixels in rows from the top. */
export interface Raster {
  width: number;
  height: number;
  /** Grey; grey and opacity; red, green and blue; or those and opacity. */
  channelCount: number;
  samples: Uint8Array | Uint8ClampedArray | Uint16Array;
}

/** In pixels, from the top left. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function checkPixelCount({ width, height }: Pick<Raster, 'width' | 'height'>): void {
  if (width * height <= MOST_PIXELS) return;
  throw new InputError(
    `The picture has ${width} × ${height} pixels, and the limit is ${MOST_PIXELS} in all. ` +
      'Use a shorter sound, or a .npy array.',
  );
}

/** Puts the red, green, blue and opacity of a pixel into `out`, each from 0 to 255. */
export function readPixel(raster: Raster, x: number, y: number, out: Float64Array): void {
  const { width, channelCount, samples } = raster;
  const at = (y * width + x) * channelCount;
  const unit = samples.BYTES_PER_ELEMENT === 2 ? 257 : 1;
  const step = channelCount > 2 ? 1 : 0;
  out[0] = samples[at] / unit;
  out[1] = samples[at + step] / unit;
  out[2] = samples[at + 2 * step] / unit;
  out[3] = channelCount % 2 === 0 ? samples[at + channelCount - 1] / unit : 255;
}
