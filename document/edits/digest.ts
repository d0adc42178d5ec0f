import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { EditBase } from './kind.ts';

/** A short text that stands for plain data: equal data gives the same one, and other data another. */
export function digest(data: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(data))).subarray(0, 12));
}

const known = new WeakMap<EditBase, string>();

/** The digest of what an edit does to the sound, whatever it is called. */
export function editDigest(edit: EditBase): string {
  let text = known.get(edit);
  if (text === undefined) {
    text = digest({ ...edit, id: undefined, name: undefined, solo: undefined });
    known.set(edit, text);
  }
  return text;
}
