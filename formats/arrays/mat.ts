/**
 * MATLAB's level 5 file, which `save` and `scipy.io.savemat` write: a header of 128 bytes, then a
 * tagged element for each variable, deflated or not. A numeric one holds its class, shape, name,
 * real parts and perhaps imaginary parts, each as a tagged element too.
 */
import { InputError } from '../../dsp/input-error.ts';
import { tagAt, viewOf } from '../byte-source.ts';
import { damaged, piecesOf, type AsyncBytes, type Entry } from '../zip/entry.ts';
import { inflated, MOST_EXPANSION } from '../zip/inflate.ts';
import { bytesAt, bytesOfType, runsOf } from './binary-values.ts';
import type { BinaryValues, ValueType } from './binary-values.ts';
import { checkValueCount, valueCount, type Variable } from './number-array.ts';

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
const [DOUBLE_CLASS, SINGLE_CLASS, OPAQUE_CLASS] = [6, 7, 17];
const COMPLEX_FLAG = 0x800;
/** Enough for the class, the shape and the name. */
const DESCRIPTION_BYTES = 1024;
const MOST_VARIABLES = 1000;

/** MATLAB stores floats that happen to be whole in the narrowest type that holds them. */
const VALUE_TYPES: Record<number, ValueType | undefined> = {
  ...{ 1: 'i1', 2: 'u1', 3: 'i2', 4: 'u2', 5: 'i4', 6: 'u4' },
  ...{ 7: 'f4', 9: 'f8', 12: 'i8', 13: 'u8' },
};

interface Element {
  type: number;
  start: number;
  size: number;
  /** Where the next one starts. */
  end: number;
}

/** An element of up to four bytes shares its eight with its tag. */
function elementAt(bytes: Uint8Array, at: number, isLittleEndian: boolean): Element {
  if (at + 8 > bytes.length) throw damaged('it is cut short');
  const word = viewOf(bytes).getUint32(at, isLittleEndian);
  if (word >>> 16) return { type: word & 0xffff, start: at + 4, size: word >>> 16, end: at + 8 };
  const size = viewOf(bytes).getUint32(at + 4, isLittleEndian);
  return { type: word, start: at + 8, size, end: at + 8 + 8 * Math.ceil(size / 8) };
}

async function* absoluteValues(
  real: AsyncIterable<Float64Array>,
  imaginary: AsyncGenerator<Float64Array>,
): AsyncGenerator<Float64Array> {
  for await (const run of real) {
    const other: Float64Array = (await imaginary.next()).value;
    yield run.map((value, index) => Math.sqrt(value ** 2 + other[index] ** 2));
  }
  await imaginary.next();
}

/** `matrix` starts with the variable's own tag. */
async function readVariable(matrix: Entry, isLittleEndian: boolean): Promise<Variable> {
  const head = await bytesAt(matrix, 0, DESCRIPTION_BYTES);
  const flags = elementAt(head, 8, isLittleEndian);
  const sizes = elementAt(head, flags.end, isLittleEndian);
  const word = (at: number): number => viewOf(head).getUint32(at, isLittleEndian);
  const kind = word(flags.start) & 0xff;
  // Strings, tables and other objects have their name where the rest have a shape.
  const label = kind === OPAQUE_CLASS ? sizes : elementAt(head, sizes.end, isLittleEndian);
  if (Math.max(sizes.start + sizes.size, label.start + label.size) > head.length) {
    throw damaged('a variable has no shape or name');
  }
  const name = tagAt(head, label.start, label.size);
  if (kind !== DOUBLE_CLASS && kind !== SINGLE_CLASS) {
    return { name, fault: 'It is not a full array of floats. Save double(full(S)) by itself.' };
  }
  const shape = Array.from({ length: sizes.size >> 2 }, (_, axis) => word(sizes.start + 4 * axis));
  const count = valueCount(shape);

  async function valuesAt(at: number): Promise<BinaryValues & { end: number }> {
    const element = elementAt(await bytesAt(matrix, at, 8), 0, isLittleEndian);
    const type = VALUE_TYPES[element.type];
    const offset = at + element.start;
    if (
      !type ||
      element.size !== count * bytesOfType(type) ||
      offset + element.size > matrix.size
    ) {
      throw damaged('a variable does not hold as many values as its shape says');
    }
    return { type, isLittleEndian, offset, count, end: at + element.end };
  }

  const isComplex = (word(flags.start) & COMPLEX_FLAG) !== 0;
  async function* runs(): AsyncGenerator<Float64Array> {
    checkValueCount(shape);
    const real = await valuesAt(label.end);
    if (!isComplex) return yield* runsOf(matrix, real);
    yield* absoluteValues(runsOf(matrix, real), runsOf(matrix, await valuesAt(real.end)));
  }

  if (count > matrix.size)
    throw damaged('a variable does not hold as many values as its shape says');
  return { name, shape, isFortranOrder: true, isComplex, runs };
}

async function unpacked(
  file: AsyncBytes,
  at: number,
  size: number,
  isLittleEndian: boolean,
): Promise<Entry> {
  const pieces = (): AsyncIterable<Uint8Array> => inflated(piecesOf(file, at, size));
  const tag = await bytesAt({ size: Infinity, pieces }, 0, 8);
  const promised = 8 + elementAt(tag, 0, isLittleEndian).size;
  if (promised > MOST_EXPANSION * size)
    throw damaged('it claims to hold more than its size allows');
  return { size: promised, pieces };
}

export async function readMat(file: AsyncBytes): Promise<Variable[]> {
  const header = Uint8Array.from(await file.read(0, HEADER_BYTES));
  if (header.length < HEADER_BYTES) throw damaged('it is cut short');
  const isLittleEndian = tagAt(header, 126, 2) === 'IM';
  if (viewOf(header).getUint16(124, isLittleEndian) !== 0x100) {
    throw new InputError(
      "It is a MATLAB file of version 7.3. Save it again with the option '-v7'.",
    );
  }
  const variables: Variable[] = [];
  for (let at = HEADER_BYTES; at < file.size;) {
    const { type, size, end } = elementAt(await file.read(at, 8), 0, isLittleEndian);
    if (at + 8 + size > file.size) throw damaged('it is cut short');
    if (type !== MATRIX && type !== COMPRESSED)
      throw damaged('it holds something that is no variable');
    if (variables.length === MOST_VARIABLES) {
      throw new InputError(`It has over ${MOST_VARIABLES} variables. Save the array by itself.`);
    }
    const start = at;
    const matrix =
      type === COMPRESSED
        ? await unpacked(file, start + 8, size, isLittleEndian)
        : { size: 8 + size, pieces: () => piecesOf(file, start, 8 + size) };
    variables.push(await readVariable(matrix, isLittleEndian));
    at += type === COMPRESSED ? 8 + size : end;
  }
  return variables;
}
