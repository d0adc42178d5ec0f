import { fromDb } from '../decibels.ts';
import type { DrawEdit, EraseEdit, GainEdit } from './edit.ts';
import { FOREIGN, forEachWeight, mark, type Sheet } from './sheet.ts';

export function applyErase({ region, strength }: EraseEdit, sheet: Sheet): void {
  const { rows } = sheet.magnitudes;
  forEachWeight(sheet, region, (row, bin, weight) => (rows[row][bin] *= 1 - strength * weight));
}

export function applyGain({ region, gainDb }: GainEdit, sheet: Sheet): void {
  const { rows } = sheet.magnitudes;
  forEachWeight(sheet, region, (row, bin, weight) => (rows[row][bin] *= fromDb(gainDb * weight)));
}

export function applyDraw({ region, levelDb }: DrawEdit, sheet: Sheet): void {
  const { rows } = sheet.magnitudes;
  const level = fromDb(levelDb);
  forEachWeight(sheet, region, (row, bin, weight) => {
    if (level * weight <= rows[row][bin]) return;
    rows[row][bin] = level * weight;
    mark(sheet, row, bin, FOREIGN);
  });
}
