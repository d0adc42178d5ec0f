import { latin1, tagAt } from '../byte-source.ts';
import { decodeText } from '../text.ts';

// Browsers, workers and Node all have these, but this folder compiles without their types.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare function atob(text: string): string;
declare function btoa(text: string): string;

const BYTES_PER_PIECE = 2 ** 13;

export function textUntilZero(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** At most `count` bytes of UTF-8, ending with a whole character. */
export function utf8Within(text: string, count: number): Uint8Array {
  const bytes = utf8(text);
  let end = Math.min(count, bytes.length);
  while (bytes[end] >> 6 === 2) end--;
  return bytes.subarray(0, end);
}

/** Each byte as one character, so that `latin1` gives the same bytes back. */
export function bytesAsText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE)
    text += tagAt(bytes, at, BYTES_PER_PIECE);
  return text;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(bytesAsText(bytes));
}

/** Throws a `RangeError` for text that is not Base64. */
export function fromBase64(text: string): Uint8Array {
  try {
    return latin1(atob(text));
  } catch {
    throw new RangeError('The text is not Base64.');
  }
}

/** A file's own text, made fit for a one-line message. */
export function quoted(text: string): string {
  return `“${text
    .trim()
    .slice(0, 40)
    .replace(/\p{Cc}/gu, '?')}”`;
}
