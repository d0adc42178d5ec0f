import { arrayInput } from './array.ts';
import type { InputKind, InputRequest, Opened } from './kind.ts';
import { soundInput } from './sound.ts';

/** The first that recognises a file opens it. */
export const INPUT_KINDS: readonly InputKind<object>[] = [
  arrayInput,
  // Last, as it takes any file, and says why one cannot be opened.
  soundInput,
];

export async function openInput(
  path: string,
  flags: object,
  request: InputRequest,
): Promise<Opened> {
  for (const kind of INPUT_KINDS) {
    if (await kind.recognises(path, flags)) return kind.open(path, flags, request);
  }
  throw new Error(`No kind of input takes ${path}.`);
}
