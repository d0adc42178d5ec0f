import { InputError } from '../../../dsp/input-error.ts';
import { decodeUnicodeFile } from '../../../formats/text.ts';

/** A result takes a few MB at most, so anything this large is some other file. */
const MOST_BYTES = 2 ** 24;

/** A result file's text, in UTF-8 as it was saved or in the UTF-16 of some editors. */
export async function textOf(file: Blob): Promise<string> {
  if (file.size > MOST_BYTES) {
    throw new InputError(
      'It is too large for a result. Choose a file saved after a listening test.',
    );
  }
  return decodeUnicodeFile(new Uint8Array(await file.arrayBuffer()));
}
