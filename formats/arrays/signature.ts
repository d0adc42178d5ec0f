import { tagAt, viewOf } from '../byte-source.ts';

export const NPY_SIGNATURE = '\x93NUMPY';
export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

/** Enough for the longest name of the first array in a .npz file that anyone would type. */
export const ARRAY_HEAD_BYTES = 512;

export type ArrayFormat = 'npy' | 'npz' | 'mat' | 'png' | 'jpeg' | 'text' | 'torch';

/** A table with long headings shows no numbers in its head, so its name has to tell. */
export const TABLE_NAME = /\.[ct]sv$/i;

/** Eight numbers in a line are more than labels or a list of files have. */
function isRowOfNumbers(line: string): boolean {
  const cells = line.split(/[\s",;|]+/).filter(Boolean);
  return cells.filter((cell) => /^([+-]?[\d.]+(e[+-]?\d+)?|-inf)$/i.test(cell)).length >= 8;
}

/** Without its lone zeros, UTF-16 reads as ASCII does. */
function textOf(head: Uint8Array): string {
  return tagAt(head, 0, head.length).replace(/(?<!\0)\0/g, '');
}

export function isText(head: Uint8Array): boolean {
  return [...textOf(head)].every((character) => character >= '\t');
}

function isTable(head: Uint8Array): boolean {
  const lines = textOf(head).split(/[\r\n]/);
  return isText(head) && !/^\W*[{[<]/.test(lines[0]) && lines.some(isRowOfNumbers);
}

/** The format of a file that holds arrays or a picture, by its first bytes, or else null. */
export function arrayFormatOf(head: Uint8Array): ArrayFormat | null {
  const startsWith = (text: string): boolean => tagAt(head, 0, text.length) === text;
  if (startsWith(NPY_SIGNATURE)) return 'npy';
  if (startsWith(PNG_SIGNATURE)) return 'png';
  if (startsWith('\xff\xd8\xff')) return 'jpeg';
  if (startsWith('MATLAB ')) return 'mat';
  if (!startsWith('PK\x03\x04') || head.length < 30) return isTable(head) ? 'text' : null;
  const firstName = tagAt(head, 30, viewOf(head).getUint16(26, true));
  if (firstName.endsWith('/data.pkl')) return 'torch';
  return firstName.endsWith('.npy') ? 'npz' : null;
}
