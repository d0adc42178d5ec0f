import { InputError } from '../../dsp/input-error.ts';
import type { AsyncBytes } from '../zip/entry.ts';
import { openZip } from '../zip/zip-reader.ts';
import { readNpy } from './npy.ts';
import type { Variable } from './number-array.ts';

const MOST_ARRAYS = 1000;

/** What `numpy.savez` writes: a zip archive with a .npy file for each name. */
export async function readNpz(file: AsyncBytes): Promise<Variable[]> {
  const entries = await openZip(file);
  if (entries.size > MOST_ARRAYS) {
    throw new InputError(`It has over ${MOST_ARRAYS} arrays. Save them as a folder of .npy files.`);
  }
  const variables: Variable[] = [];
  for (const [path, entry] of entries) {
    const name = path.replace(/\.npy$/, '');
    try {
      variables.push({ ...(await readNpy(entry)), name });
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      variables.push({ name, fault: thrown.message });
    }
  }
  return variables;
}
