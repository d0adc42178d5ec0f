/** Prints one line of a table, with numbers to two decimals. */
export function printRow(label: string, ...cells: (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell));
  console.log(label.padEnd(20) + texts.map((text) => text.padStart(11)).join(''));
}
