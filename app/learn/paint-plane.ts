import { hcl, rgb } from 'd3';
import { COLOUR_MAPS, PALETTE_SIZE, type ColourMapName } from '../pictures/colour-maps.ts';

/** `wheel` is for angles: its ends meet, and all its hues are equally light. */
type PlaneColours = ColourMapName | 'wheel';

function colourAt(colours: PlaneColours, share: number): string {
  if (colours === 'wheel') return hcl(60 + 360 * share, 48, 70).formatRgb();
  return COLOUR_MAPS[colours].colourAt(share);
}

export interface PlanePicture {
  /** The value of a cell is at `frame * bins + bin`. NaN is left blank. */
  values: Float32Array;
  frames: number;
  bins: number;
  /** The values at the two ends of the colour map. */
  range: readonly [low: number, high: number];
  colours?: PlaneColours;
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
  const palette = Array.from({ length: PALETTE_SIZE }, (_, step) =>
    rgb(colourAt(colours, step / (PALETTE_SIZE - 1))),
  );
  const stepsPerUnit = (PALETTE_SIZE - 1) / (range[1] - range[0]);
  for (let frame = 0; frame < frames; frame++) {
    for (let bin = 0; bin < bins; bin++) {
      const cell = frame * bins + bin;
      if (Number.isNaN(values[cell])) continue;
      const step = Math.round((values[cell] - range[0]) * stepsPerUnit);
      const { r, g, b } = palette[Math.min(Math.max(step, 0), PALETTE_SIZE - 1)];
      const pixel = 4 * ((bins - 1 - bin) * frames + frame);
      image.data[pixel] = r;
      image.data[pixel + 1] = g;
      image.data[pixel + 2] = b;
      image.data[pixel + 3] = 255 * (mask?.[cell] ?? 1);
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
