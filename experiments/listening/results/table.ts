import { csvOf, type Cell } from '../../../formats/csv.ts';
import { describeP } from './abx-score.ts';

/** A row of an export, by the names of its columns. */
export type Row = Record<string, Cell>;

export interface Column {
  heading: string;
  text(row: Row): string;
}

/** Rows with every digit for export, and the columns in which a reader sees them. */
export interface Table {
  /** Tables of one name are exported together. */
  name: string;
  title: string;
  note?: string;
  columns: Column[];
  rows: Row[];
}

export function figure(cell: Cell | undefined, decimals: number): string {
  if (typeof cell !== 'number') return '–';
  const text = Number.isFinite(cell)
    ? cell.toFixed(decimals)
    : String(cell).replace('Infinity', '∞');
  return text.replace(/^-(?=[0.]+$)/, '').replace('-', '−');
}

export function textColumn(heading: string, key: string): Column {
  return { heading, text: (row) => String(row[key] ?? '–') };
}

export function numberColumn(heading: string, key: string, decimals: number, unit = ''): Column {
  const suffix = (row: Row): string => (unit && typeof row[key] === 'number' ? ` ${unit}` : '');
  return { heading, text: (row) => figure(row[key], decimals) + suffix(row) };
}

export function pColumn(heading: string, key: string): Column {
  return {
    heading,
    text: ({ [key]: p }) => (typeof p === 'number' ? describeP(p).replace('= ', '') : '–'),
  };
}

/** The columns are all that any row has, in the order in which they first appear. */
export function csvOfRows(rows: Row[]): string {
  const keys = [...new Set(rows.flatMap(Object.keys))];
  return csvOf([keys, ...rows.map((row) => keys.map((key) => row[key] ?? null))]);
}

/** For a terminal. A name cannot bring control codes into it. */
export function textOfTable({ title, note, columns, rows }: Table): string {
  const cells = [
    columns.map(({ heading }) => heading),
    ...rows.map((row) => columns.map(({ text }) => text(row))),
  ].map((line) => line.map(printable));
  const widths = columns.map((_, at) =>
    cells.reduce((widest, line) => Math.max(widest, line[at].length), 0),
  );
  const lines = cells.map((line) =>
    line.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))),
  );
  const body = lines.map((line) => `  ${line.join('  ')}`);
  return [printable(title), ...body, ...(note ? [`  ${printable(note)}`] : [])].join('\n');
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
