/** `a − b` if that is negative, and otherwise 0. It has no branch for noise to mispredict. */
const shortfall = (a: number, b: number): number => (a - b) & ((a - b) >> 31);
const min = (a: number, b: number): number => (b + shortfall(a, b)) | 0;
const max = (a: number, b: number): number => (a - shortfall(a, b)) | 0;

/** Sorts three rows across, into three that may be the same. */
function sortThree(
  [a, b, c]: Int32Array[],
  [low, middle, high]: Int32Array[],
  count: number,
): void {
  for (let n = 0; n < count; n++) {
    const lower = min(a[n], b[n]);
    const higher = max(a[n], b[n]);
    const notLowest = max(lower, c[n]);
    low[n] = min(lower, c[n]);
    middle[n] = min(higher, notLowest);
    high[n] = max(higher, notLowest);
  }
}

let table: Int32Array[] = [];

/**
 * The median across nine rows of values that are not negative. Once a table of three by three is
 * sorted along its rows and then its columns, the median is that of its rising diagonal.
 */
export function medianOfNine(rows: Float32Array[], medians: Float32Array): void {
  const count = medians.length;
  if (!(table[0]?.length >= count)) table = rows.map(() => new Int32Array(count));
  // Such floats are in the order of their bits.
  const [out, ...bits] = [medians, ...rows].map(
    (row) => new Int32Array(row.buffer, row.byteOffset, count),
  );
  for (const at of [0, 3, 6]) sortThree(bits.slice(at), table.slice(at), count);
  for (const at of [0, 1, 2]) {
    const column = [table[at], table[at + 3], table[at + 6]];
    sortThree(column, column, count);
  }
  sortThree([table[2], table[4], table[6]], [table[2], out, table[6]], count);
}
