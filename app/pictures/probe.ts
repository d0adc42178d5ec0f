import type { Scene } from './renderer.ts';
import { hertzAt, type Place } from './view.ts';

export interface Reading {
  levelDb: number;
  /** Null for a spectrogram, and where the picture is blank. */
  value: number | null;
  /** The frequency of the coefficient's bin, and the sizes that values are measured in. */
  hertz: number;
  hertzPerBin: number;
  windowSeconds: number;
}

/** The coefficient that a scene shows at a place: the loudest of those under its pixel. */
export function probe(scene: Scene, { x, y }: Place): Reading | null {
  const pixel = Math.min(Math.floor(x * scene.width), scene.width - 1);
  const patch = scene.patches.findLast(({ left, right }) => left <= pixel && pixel < right);
  if (!patch) return null;
  const { columns, bins, levelDb, value } = patch.tile;
  const nearest = (position: number, count: number): number =>
    Math.min(Math.max(Math.round(position), 0), count - 1);
  const column = nearest(patch.firstColumn + (pixel - patch.left) * patch.columnsPerPixel, columns);
  const indexAt = (rows: number): number =>
    column * bins + nearest(hertzAt(scene, y + rows / scene.height) / patch.hertzPerBin, bins);

  let loudest = indexAt(-0.5);
  for (let index = loudest, last = indexAt(0.5); index <= last; index++) {
    if (levelDb[index] > levelDb[loudest]) loudest = index;
  }
  const visible = value && levelDb[loudest] > scene.floorDb;
  const { hertzPerBin, windowSeconds = 0 } = patch;
  return {
    levelDb: levelDb[loudest],
    value: visible ? value[loudest] : null,
    hertz: (loudest - column * bins) * hertzPerBin,
    hertzPerBin,
    windowSeconds,
  };
}
