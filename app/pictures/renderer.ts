import type { Tile } from '../../document/pictures/tile.ts';
import type { ColourMapName } from './colour-maps.ts';
import { hertzAt, type Size, type View } from './view.ts';

/** A tile laid over the full height of a picture. */
export interface Patch {
  tile: Tile;
  /** The neighbours, where known, so that smoothing leaves no seam. */
  before: Tile | null;
  after: Tile | null;
  /** The pixels that it fills, from `left` up to but without `right`. */
  left: number;
  right: number;
  /** The column under the middle of pixel `left`; a whole number is the middle of a column. */
  firstColumn: number;
  columnsPerPixel: number;
  /** Whether columns blend. Narrow ones do not, as that would dim a click. */
  smooth: boolean;
  hertzPerBin: number;
  /** The length of the window, where a value is measured against it. */
  windowSeconds?: number;
}

export interface Look {
  colourMap: ColourMapName;
  /** The bottom of the colour map. A tile with values is blank under it. */
  floorDb: number;
  ceilingDb: number;
}

/** Its size is the canvas's, in device pixels. */
export interface Scene extends View, Look, Size {
  /** Later patches cover earlier ones. */
  patches: Patch[];
}

/** Draws scenes over the whole of one canvas. */
export interface Renderer {
  /** The most pixels for each CSS pixel that it can fill at an interactive rate. */
  mostPixelRatio: number;
  draw(scene: Scene): void;
  /** Whether earlier scenes still wait to be drawn, so that another would only queue up. */
  isBehind?(): boolean;
  dispose(): void;
}

export const BLANK_RGB = [9, 10, 13] as const;

/** Values fade in over this many decibels above the floor. */
export const FADE_DB = 24;

/** The stripes over points whose value has no meaning; the greys are from 0 to 255. */
export const HATCH = { period: 8, width: 2, light: 170, dark: 56 } as const;

/** The dots over points whose true phase is revealed. */
export const STIPPLE = { period: 4, grey: 225 } as const;

/** The frequency axis as a look-up: the lower and upper edge of each row, from the bottom up. */
export function rowEdgesHz(view: View, height: number): Float32Array {
  const edges = new Float32Array(2 * height);
  for (let row = 0; row < height; row++) {
    edges[2 * row] = hertzAt(view, row / height);
    edges[2 * row + 1] = hertzAt(view, (row + 1) / height);
  }
  return edges;
}
