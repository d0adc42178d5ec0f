import { InputError } from '../../../dsp/input-error.ts';

/** A result takes a few MB at most, so anything this large is some other file. */
const MOST_BYTES = 2 ** 24;

/** A result file's text, in UTF-8 as it was saved or in the UTF-16 of some editors. */
export async function textOf(file: Blob): Promise<string> {
  if (file.size > MOST_BYTES) {
    throw new InputError('It is too large for a result. Choose a file saved after a blind test.');
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError('It is not text in UTF-8. If it is a result, save it again as UTF-8.');
  }
}

/** JSON starts with an ASCII character, so a zero byte shows UTF-16 even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
