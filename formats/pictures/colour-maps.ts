/** Recognises the colour map of a picture, and undoes it. */
import { COLOUR_MAP_NAMES, type ColourMapName } from './colour-map-names.ts';
import { COLOUR_TABLES } from './colour-tables.ts';
import { readPixel, type Box, type Raster } from './raster.ts';

const STEPS = 256;

/** For red, green and blue: a position on the map and the strength there, at each corner. */
const JETS = {
  jet: [
    [0, 0, 0.35, 0, 0.66, 1, 0.89, 1, 1, 0.5],
    [0, 0, 0.125, 0, 0.375, 1, 0.64, 1, 0.91, 0, 1, 0],
    [0, 0.5, 0.11, 1, 0.34, 1, 0.65, 0, 1, 0],
  ],
  'matlab-jet': [
    [0, 0, 0.375, 0, 0.625, 1, 0.875, 1, 1, 0.5],
    [0, 0, 0.125, 0, 0.375, 1, 0.625, 1, 0.875, 0, 1, 0],
    [0, 0.5, 0.125, 1, 0.375, 1, 0.625, 0, 1, 0],
  ],
};

function between(corners: number[], position: number): number {
  let at = 2;
  while (corners[at] < position) at += 2;
  const [from, low, to, high] = corners.slice(at - 2);
  return low + ((high - low) * (position - from)) / (to - from);
}

/** Red, green and blue for each of the map's steps. */
export function coloursOf(name: ColourMapName): Uint8Array {
  const table = new Uint8Array(3 * STEPS);
  if (name === 'grey') return table.map((_, at) => at / 3);
  if (name === 'jet' || name === 'matlab-jet') {
    return table.map(
      (_, at) => 255 * between(JETS[name][at % 3], Math.floor(at / 3) / (STEPS - 1)),
    );
  }
  return Uint8Array.from(COLOUR_TABLES[name].match(/\w\w/g) ?? [], (digits) =>
    parseInt(digits, 16),
  );
}

interface Match {
  /** From 0 to 1. */
  position: number;
  /** From the colour on the map, in steps of 1/255. */
  distance: number;
}

function nearest(colours: Uint8Array, [red, green, blue]: Float64Array): Match {
  let [least, first, last] = [Infinity, 0, 0];
  for (let step = 0; step < STEPS; step++) {
    const squared =
      (red - colours[3 * step]) ** 2 +
      (green - colours[3 * step + 1]) ** 2 +
      (blue - colours[3 * step + 2]) ** 2;
    if (squared < least) [least, first] = [squared, step];
    if (squared === least) last = step;
  }
  // A colour stands for a 256th of the range, and the first also for all that lies below it.
  return { position: last && (first + last + 1) / 2 / STEPS, distance: Math.sqrt(least) };
}

/** A colour further than this from a map is not one of its own, even after JPEG compression. */
const STRAY_DISTANCE = 48;
const SAMPLED_PIXELS = 2000;

export interface Fit {
  name: ColourMapName;
  /** The mean distance of the pixels from the map, with strays counted as `STRAY_DISTANCE`. */
  distance: number;
  strayShare: number;
}

/** How well a map explains a part of a picture, from pixels that are spread evenly over it. */
export function fitOf(name: ColourMapName, raster: Raster, box: Box): Fit {
  const [colours, pixel] = [coloursOf(name), new Float64Array(4)];
  let [sum, strays] = [0, 0];
  for (let index = 0; index < SAMPLED_PIXELS; index++) {
    const x = Math.floor((index / SAMPLED_PIXELS) * box.width);
    const y = Math.floor(((index * Math.SQRT2) % 1) * box.height);
    readPixel(raster, box.left + x, box.top + y, pixel);
    const distance = pixel[3] === 0 ? 0 : nearest(colours, pixel).distance;
    sum += Math.min(distance, STRAY_DISTANCE);
    if (distance > STRAY_DISTANCE) strays++;
  }
  return { name, distance: sum / SAMPLED_PIXELS, strayShare: strays / SAMPLED_PIXELS };
}

export function bestFit(raster: Raster, box: Box): Fit {
  const names = raster.channelCount < 3 ? (['grey'] as const) : COLOUR_MAP_NAMES;
  return names
    .map((name) => fitOf(name, raster, box))
    .reduce((best, fit) => (fit.distance < best.distance ? fit : best));
}

/** Each pixel's position on a map, from 0 to 1, in rows from the top. Transparency lowers it. */
export function undoColourMap(name: ColourMapName, raster: Raster, box: Box): Float32Array {
  const [colours, pixel] = [coloursOf(name), new Float64Array(4)];
  const known = new Map<number, number>();
  function positionOfPixel(): number {
    if (name === 'grey') return (0.299 * pixel[0] + 0.587 * pixel[1] + 0.114 * pixel[2]) / 255;
    const key = (pixel[0] << 16) | (pixel[1] << 8) | pixel[2];
    let position = known.get(key);
    if (position === undefined) known.set(key, (position = nearest(colours, pixel).position));
    return position;
  }
  const positions = new Float32Array(box.width * box.height);
  for (let y = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      readPixel(raster, box.left + x, box.top + y, pixel);
      positions[y * box.width + x] = (positionOfPixel() * pixel[3]) / 255;
    }
  }
  return positions;
}
