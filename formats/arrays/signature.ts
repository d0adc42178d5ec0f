import { tagAt, viewOf } from '../byte-source.ts';

export const NPY_SIGNATURE = '\x93NUMPY';
export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

/** Enough for the longest name of the first array in a .npz file that anyone would type. */
export const ARRAY_HEAD_BYTES = 512;

export type ArrayFormat = 'npy' | 'npz' | 'mat' | 'png' | 'jpeg';

/** The format of a file that holds arrays or a picture, by its first bytes, or else null. */
export function arrayFormatOf(head: Uint8Array): ArrayFormat | null {
  const startsWith = (text: string): boolean => tagAt(head, 0, text.length) === text;
  if (startsWith(NPY_SIGNATURE)) return 'npy';
  if (startsWith(PNG_SIGNATURE)) return 'png';
  if (startsWith('\xff\xd8\xff')) return 'jpeg';
  if (startsWith('MATLAB ')) return 'mat';
  if (!startsWith('PK\x03\x04') || head.length < 30) return null;
  return tagAt(head, 26 + viewOf(head).getUint16(26, true)) === '.npy' ? 'npz' : null;
}
