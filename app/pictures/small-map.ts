import type { Tile } from '../../document/pictures/tile.ts';
import { rasterise } from './canvas-renderer.ts';
import type { Look } from './renderer.ts';

/** Draws one tile over the whole of a canvas, with its rows evenly spaced. It keeps nothing. */
export function drawSmallMap(canvas: HTMLCanvasElement, tile: Tile, look: Look): void {
  const context = canvas.getContext('2d', { alpha: false });
  const { width, height } = canvas;
  if (!context || width * height === 0) return;
  const image = context.createImageData(width, height);
  const columnsPerPixel = tile.columns / width;
  const firstColumn = (columnsPerPixel - 1) / 2;
  const place = { left: 0, right: width, firstColumn, columnsPerPixel, hertzPerBin: 1 };
  const patch = { tile, before: null, after: null, smooth: false, ...place };
  const viewport = { startSeconds: 0, endSeconds: 1, lowHz: 0, highHz: tile.bins - 1 };
  rasterise({ ...look, viewport, scale: 'linear', width, height, patches: [patch] }, image);
  context.putImageData(image, 0, 0);
}
