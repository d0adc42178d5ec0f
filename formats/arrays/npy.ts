/** NumPy's file of one array: a signature, a version, a Python dictionary and the raw values. */
import { InputError } from '../../dsp/input-error.ts';
import { tagAt, viewOf } from '../byte-source.ts';
import type { Entry } from '../zip/entry.ts';
import { bytesAt, bytesOfType, runsOf, type ValueType } from './binary-values.ts';
import { shapeText, valueCount, type NumberArray } from './number-array.ts';
import { NPY_SIGNATURE } from './signature.ts';

const MOST_HEADER_BYTES = 2 ** 16;

function damaged(cause: string): InputError {
  return new InputError(`${cause} Save the array again with numpy.save.`);
}

async function readDictionary(file: Entry): Promise<{ text: string; dataOffset: number }> {
  const head = await bytesAt(file, 0, 12);
  if (tagAt(head, 0, 6) !== NPY_SIGNATURE) throw damaged('It is not a .npy file.');
  if (head.length < 12) throw damaged('The file ends within its header.');
  const start = viewOf(head);
  const version = start.getUint8(6);
  if (version < 1 || version > 3) {
    throw damaged(`It has version ${version} of the .npy format, and only 1 to 3 are known.`);
  }
  const [offset, length] =
    version === 1 ? [10, start.getUint16(8, true)] : [12, start.getUint32(8, true)];
  if (offset + length > file.size) throw damaged('The file ends within its header.');
  if (length > MOST_HEADER_BYTES) throw damaged('Its header is too long for a plain array.');
  const text = tagAt(await bytesAt(file, offset, length), 0, length);
  return { text, dataOffset: offset + length };
}

/** The type of a value, or of each part of a complex one. */
const PART_TYPES: Record<string, ValueType> = { f2: 'f2', f4: 'f4', f8: 'f8', c8: 'f4', c16: 'f8' };

const TYPE_NAMES: Record<string, string> = {
  b: 'booleans',
  i: 'integers',
  u: 'integers',
  O: 'pickled Python objects, which are never loaded',
  S: 'text',
  U: 'text',
};

function typeOf(description: string): {
  type: ValueType;
  isComplex: boolean;
  isLittleEndian: boolean;
} {
  const [, order, letter = '', size] = /^['"]([<>=|]?)([a-zA-Z])(\d*)/.exec(description) ?? [];
  const type: ValueType | undefined = PART_TYPES[letter + size];
  if (type) return { type, isComplex: letter === 'c', isLittleEndian: order !== '>' };
  const name = letter === 'f' ? `${8 * Number(size)}-bit floats` : TYPE_NAMES[letter];
  throw new InputError(
    `The array holds ${name ?? 'values of another type'}. It needs 16, 32 or 64-bit floats or ` +
      "complex numbers: convert it with astype('float32').",
  );
}

async function* absoluteValues(runs: AsyncIterable<Float64Array>): AsyncGenerator<Float64Array> {
  for await (const run of runs) {
    for (let at = 0; at < run.length; at += 2)
      run[at / 2] = Math.sqrt(run[at] ** 2 + run[at + 1] ** 2);
    yield run.subarray(0, run.length / 2);
  }
}

/** Throws an `InputError` unless the file holds every value that its header promises. */
export async function readNpy(file: Entry): Promise<NumberArray> {
  const { text, dataOffset } = await readDictionary(file);
  const description = /['"]descr['"]\s*:\s*(\S+)/.exec(text)?.[1];
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text)?.[1];
  const sizes = /['"]shape['"]\s*:\s*\(([\d\sL,]*)\)/.exec(text)?.[1];
  if (!description || !order || sizes === undefined) throw damaged('Its header is damaged.');

  const { isComplex, ...type } = typeOf(description);
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  const values = { ...type, offset: dataOffset, count: valueCount(shape) * (isComplex ? 2 : 1) };
  const promised = values.count * bytesOfType(type.type);
  const present = file.size - dataOffset;
  if (promised !== present) {
    const fault = promised < present ? 'its header is wrong' : 'it is cut short or damaged';
    throw damaged(
      `An array of shape ${shapeText(shape)} takes ${promised} bytes, but the file holds ` +
        `${present}, so ${fault}.`,
    );
  }
  return {
    shape,
    isFortranOrder: order === 'True',
    isComplex,
    runs: () => (isComplex ? absoluteValues(runsOf(file, values)) : runsOf(file, values)),
  };
}

/** What comes before little-endian 32-bit floats. */
export function npyHeaderBytes(shape: number[], isFortranOrder = true): Uint8Array<ArrayBuffer> {
  const order = isFortranOrder ? 'True' : 'False';
  const dictionary = `{'descr': '<f4', 'fortran_order': ${order}, 'shape': ${shapeText(shape)}, }`;
  // The values start at a multiple of 64 bytes, so that the file can be mapped into memory.
  const size = 64 * Math.ceil((dictionary.length + 11) / 64);
  const text = `${NPY_SIGNATURE}\x01\0\0\0${dictionary}`.padEnd(size - 1) + '\n';
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  viewOf(bytes).setUint16(8, size - 10, true);
  return bytes;
}
