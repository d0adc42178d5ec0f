export type Cell = string | number | null;

/** What spreadsheets take for the start of a formula, also after spaces and at full width. */
const FORMULA_START = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;
/** The same further on, where a spreadsheet that splits at semicolons or tabs starts a cell. */
const INNER_FORMULA_START = /([;\t])(?=[\s"]*[=+\-@])/g;

/**
 * Rows as CSV (RFC 4180). Text that could be a formula gets an apostrophe in front, so pass numbers
 * as numbers. Null, and a number that is not finite, leave the cell empty.
 */
export function csvOf(rows: Cell[][]): string {
  return rows.map((row) => `${row.map(fieldOf).join(',')}\r\n`).join('');
}

function fieldOf(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const text = (FORMULA_START.test(cell) ? `'${cell}` : cell).replace(INNER_FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
