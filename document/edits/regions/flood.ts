/** Levels on a grid of columns and bins. */
export interface LevelField {
  columns: number;
  /** The bins that count, up to but without `endBin`. */
  firstBin: number;
  endBin: number;
  levelDb(column: number, bin: number): number;
}

/** For each column, the runs of bins `[first, last]` that join the seed without falling to `leastDb`. */
export function floodAbove(
  field: LevelField,
  seed: { column: number; bin: number },
  leastDb: number,
): [number, number][][] {
  const { columns, firstBin, endBin, levelDb } = field;
  const runs = Array.from({ length: columns }, (): [number, number][] => []);
  const taken = new Uint8Array(columns * endBin);
  const isOpen = (column: number, bin: number): boolean =>
    bin >= firstBin &&
    bin < endBin &&
    !taken[column * endBin + bin] &&
    levelDb(column, bin) > leastDb;

  const waiting = [seed];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { column, bin } = next;
    if (!isOpen(column, bin)) continue;
    let [first, last] = [bin, bin];
    while (isOpen(column, first - 1)) first--;
    while (isOpen(column, last + 1)) last++;
    taken.fill(1, column * endBin + first, column * endBin + last + 1);
    runs[column].push([first, last]);
    for (const beside of [column - 1, column + 1]) {
      if (beside < 0 || beside >= columns) continue;
      for (let other = first; other <= last; other++) {
        const startsRun = isOpen(beside, other) && (other === first || !isOpen(beside, other - 1));
        if (startsRun) waiting.push({ column: beside, bin: other });
      }
    }
  }
  return runs;
}
