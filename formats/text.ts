import { InputError } from '../dsp/input-error.ts';

/** Browsers, workers and Node all have it, but this folder compiles without their types. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** Few files say how their text is coded. What is not valid UTF-8 is taken for Western European. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
}

/** Where a text file starts with an ASCII character, a zero byte shows UTF-16 even without a mark. */
function unicodeEncoding([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** A text file in UTF-8, or in the UTF-16 of some editors. Anything else is refused. */
export function decodeUnicodeFile(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError('It is not text in UTF-8. If it is the right file, save it as UTF-8.');
  }
}

/** The same for a kind of file that older programs write in the Windows code page. */
export function decodeTextFile(bytes: Uint8Array): string {
  const encoding = unicodeEncoding(bytes);
  return encoding === 'utf-8' ? decodeText(bytes) : decodeUtf16(bytes, encoding === 'utf-16le');
}
