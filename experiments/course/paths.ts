/** A point of time and frequency. */
export interface Place {
  seconds: number;
  hertz: number;
}

/** Few enough for an address, and more than a hand's line needs. */
const MOST_POINTS = 40;

/** A drawn path as whole milliseconds and hertz, in turn. Both of its ends are kept. */
export function packPath(path: readonly Place[]): number[] {
  const count = Math.min(path.length, MOST_POINTS);
  return Array.from({ length: count }, (_, index) => {
    const { seconds, hertz } = path[Math.round((index * (path.length - 1)) / (count - 1 || 1))];
    return [Math.round(1000 * seconds), Math.round(hertz)];
  }).flat();
}

export function unpackPath(numbers: readonly number[]): Place[] {
  return Array.from({ length: numbers.length / 2 }, (_, index) => ({
    seconds: numbers[2 * index] / 1000,
    hertz: numbers[2 * index + 1],
  }));
}

/** Whether the numbers are a path that stays within a sheet. */
export function isPath(numbers: readonly number[], most: Place): boolean {
  const isInside = ({ seconds, hertz }: Place): boolean =>
    seconds <= most.seconds && hertz <= most.hertz;
  return numbers.length > 0 && numbers.length % 2 === 0 && unpackPath(numbers).every(isInside);
}
