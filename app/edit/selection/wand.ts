import { floodAbove, type LevelField } from '../../../document/edits/regions/flood.ts';
import type { Band, Outline } from '../../../document/edits/regions/outline.ts';
import type { Scene } from '../../pictures/renderer.ts';
import { hertzAt, secondsAt, type Place } from '../../pictures/view.ts';

/** The wand starts from the loudest point within this many pixels, as a thin partial is hard to hit. */
const AIM_PX = 3;

/** The levels that a spectrogram shows, with a column for each pixel. */
function fieldOf({ patches, width, viewport }: Scene, binHz: number): LevelField {
  const columns = Array.from({ length: width }, (_, pixel) => {
    const patch = patches.findLast(({ left, right }) => left <= pixel && pixel < right);
    if (!patch) return null;
    const { columns: count, bins, levelDb } = patch.tile;
    const position = patch.firstColumn + (pixel - patch.left) * patch.columnsPerPixel;
    const column = Math.min(Math.max(Math.round(position), 0), count - 1);
    return levelDb.subarray(column * bins, (column + 1) * bins);
  });
  return {
    columns: width,
    firstBin: Math.max(Math.floor(viewport.lowHz / binHz), 0),
    endBin: Math.ceil(viewport.highHz / binHz) + 1,
    levelDb: (column, bin) => columns[column]?.[bin] ?? -Infinity,
  };
}

/** The sound in view that joins a place and is at most `toleranceDb` quieter. Null where all is dark. */
export function wandOutline(scene: Scene, { x, y }: Place, toleranceDb: number): Outline | null {
  const binHz = scene.patches.at(-1)?.hertzPerBin;
  if (!binHz) return null;
  const field = fieldOf(scene, binHz);
  const binAt = (pixels: number): number =>
    Math.round(hertzAt(scene, y + pixels / scene.height) / binHz);
  const middle = Math.floor(x * scene.width);
  let seed = { column: middle, bin: binAt(0), levelDb: -Infinity };
  for (let column = middle - AIM_PX; column <= middle + AIM_PX; column++) {
    for (let bin = binAt(-AIM_PX); bin <= binAt(AIM_PX); bin++) {
      const levelDb = field.levelDb(column, bin);
      if (levelDb > seed.levelDb) seed = { column, bin, levelDb };
    }
  }

  const runs = floodAbove(field, seed, Math.max(seed.levelDb - toleranceDb, scene.floorDb));
  const first = runs.findIndex(({ length }) => length > 0);
  if (first < 0) return null;
  const kept = runs.slice(first, runs.findLastIndex(({ length }) => length > 0) + 1);
  // A band stops just short of its bins' borders, so that it rounds to the same bins again.
  const bandOf = ([low, high]: [number, number]): Band => [
    (low - 0.49) * binHz,
    (high + 0.49) * binHz,
  ];
  return {
    form: 'runs',
    startSeconds: secondsAt(scene, first / scene.width),
    columnSeconds: secondsAt(scene, 1 / scene.width) - secondsAt(scene, 0),
    columns: kept.map((column) => column.map(bandOf)),
  };
}
