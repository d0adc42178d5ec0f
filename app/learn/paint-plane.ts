import { PALETTE_SIZE, paletteOf, type ColourMapName } from '../pictures/colour-maps.ts';

export interface PlanePicture {
  /** The value of a cell is at `frame * bins + bin`. NaN is left blank. */
  values: Float32Array;
  frames: number;
  bins: number;
  /** The values at the two ends of the colour map. */
  range: readonly [low: number, high: number];
  colours?: ColourMapName;
  /** The opacity of each cell, from 0 to 1. */
  mask?: ArrayLike<number>;
}

/** Gives the canvas one pixel a cell, with the first bin at the bottom. */
export function paintPlane(canvas: HTMLCanvasElement, picture: PlanePicture): void {
  const { values, frames, bins, range, colours = 'magma', mask } = picture;
  canvas.width = frames;
  canvas.height = bins;
  if (frames * bins === 0) return;
  const image = new ImageData(frames, bins);
  const palette = paletteOf(colours);
  const stepsPerUnit = (PALETTE_SIZE - 1) / (range[1] - range[0]);
  for (let frame = 0; frame < frames; frame++) {
    for (let bin = 0; bin < bins; bin++) {
      const cell = frame * bins + bin;
      if (Number.isNaN(values[cell])) continue;
      const step = Math.round((values[cell] - range[0]) * stepsPerUnit);
      const colour = 4 * Math.min(Math.max(step, 0), PALETTE_SIZE - 1);
      const pixel = 4 * ((bins - 1 - bin) * frames + frame);
      for (let part = 0; part < 3; part++) image.data[pixel + part] = palette[colour + part];
      image.data[pixel + 3] = 255 * (mask?.[cell] ?? 1);
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
