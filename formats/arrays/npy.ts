import { InputError } from '../../dsp/input-error.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';

/** NumPy's file of one array: a signature, a version, a Python dictionary and the raw values. */
const SIGNATURE = '\x93NUMPY';
const MOST_HEADER_BYTES = 2 ** 16;
const VALUES_PER_READ = 2 ** 15;

export interface NpyHeader {
  shape: number[];
  /** Whether the first index, and not the last, changes fastest. */
  isFortranOrder: boolean;
  isComplex: boolean;
  isLittleEndian: boolean;
  /** Of one value, or of both parts of a complex one. */
  valueBytes: number;
  dataOffset: number;
}

function textOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function isNpy(file: ByteSource): boolean {
  return textOf(file.read(0, SIGNATURE.length)) === SIGNATURE;
}

/** A shape as Python prints it. */
export function shapeText(shape: number[]): string {
  return `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
}

function damaged(cause: string): InputError {
  return new InputError(`${cause} Save the array again with numpy.save.`);
}

function readDictionary(file: ByteSource): { text: string; dataOffset: number } {
  if (!isNpy(file)) throw damaged('It is not a .npy file.');
  const start = viewOf(file.read(0, 12));
  if (start.byteLength < 12) throw damaged('The file ends within its header.');
  const version = start.getUint8(6);
  if (version < 1 || version > 3) {
    throw damaged(`It has version ${version} of the .npy format, and only 1 to 3 are known.`);
  }
  const [offset, length] =
    version === 1 ? [10, start.getUint16(8, true)] : [12, start.getUint32(8, true)];
  if (offset + length > file.size) throw damaged('The file ends within its header.');
  if (length > MOST_HEADER_BYTES) throw damaged('Its header is too long for a plain array.');
  return { text: textOf(file.read(offset, length)), dataOffset: offset + length };
}

const TYPE_NAMES: Record<string, string> = {
  b: 'booleans',
  i: 'integers',
  u: 'integers',
  O: 'Python objects',
  S: 'text',
  U: 'text',
};

function typeOf(description: string): Omit<NpyHeader, 'shape' | 'isFortranOrder' | 'dataOffset'> {
  const [, order, letter = '', size] = /^['"]([<>=|]?)([a-zA-Z])(\d*)/.exec(description) ?? [];
  if (['f4', 'f8', 'c8', 'c16'].includes(letter + size)) {
    return { isComplex: letter === 'c', isLittleEndian: order !== '>', valueBytes: Number(size) };
  }
  const name = letter === 'f' ? `${8 * Number(size)}-bit floats` : TYPE_NAMES[letter];
  throw new InputError(
    `The array holds ${name ?? 'values of another type'}, not 32 or 64-bit floats or complex ` +
      "numbers. Convert it with astype('float32').",
  );
}

/** Throws an `InputError` unless the file holds every value that its header promises. */
export function readNpyHeader(file: ByteSource): NpyHeader {
  const { text, dataOffset } = readDictionary(file);
  const description = /['"]descr['"]\s*:\s*(\S+)/.exec(text)?.[1];
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text)?.[1];
  const sizes = /['"]shape['"]\s*:\s*\(([\d\sL,]*)\)/.exec(text)?.[1];
  if (!description || !order || sizes === undefined) throw damaged('Its header is damaged.');

  const type = typeOf(description);
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  const promised = shape.reduce((product, size) => product * size, type.valueBytes);
  const present = file.size - dataOffset;
  if (promised !== present) {
    const fault = promised < present ? 'its header is wrong' : 'it is cut short or damaged';
    throw damaged(
      `An array of shape ${shapeText(shape)} takes ${promised} bytes, but the file holds ` +
        `${present}, so ${fault}.`,
    );
  }
  return { ...type, shape, isFortranOrder: order === 'True', dataOffset };
}

/** Visits the values in the file's order. Of a complex one it gives the absolute value. */
export function forEachNpyValue(
  file: ByteSource,
  { isComplex, isLittleEndian, valueBytes, dataOffset }: NpyHeader,
  visit: (value: number) => void,
): void {
  const partBytes = isComplex ? valueBytes / 2 : valueBytes;
  const step = VALUES_PER_READ * valueBytes;
  for (let offset = dataOffset; offset < file.size; offset += step) {
    const view = viewOf(file.read(offset, step));
    const part = (at: number): number =>
      partBytes === 4 ? view.getFloat32(at, isLittleEndian) : view.getFloat64(at, isLittleEndian);
    for (let at = 0; at + valueBytes <= view.byteLength; at += valueBytes) {
      visit(isComplex ? Math.sqrt(part(at) ** 2 + part(at + partBytes) ** 2) : part(at));
    }
  }
}

/** What comes before little-endian 32-bit floats in Fortran order. */
export function npyHeaderBytes(shape: number[]): Uint8Array<ArrayBuffer> {
  const dictionary = `{'descr': '<f4', 'fortran_order': True, 'shape': ${shapeText(shape)}, }`;
  // The values start at a multiple of 64 bytes, so that the file can be mapped into memory.
  const size = 64 * Math.ceil((dictionary.length + 11) / 64);
  const text = `${SIGNATURE}\x01\0\0\0${dictionary}`.padEnd(size - 1) + '\n';
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  viewOf(bytes).setUint16(8, size - 10, true);
  return bytes;
}
