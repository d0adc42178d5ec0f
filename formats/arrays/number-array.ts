import { InputError } from '../../dsp/input-error.ts';

/** Over all channels: 1 GB as 32-bit floats. */
const MOST_VALUES = 2 ** 28;

/** An array of which only the header has been read, so that it can be refused before its values. */
export interface NumberArray {
  /** Where a file can hold several. */
  name?: string;
  shape: number[];
  /** Whether the first index, and not the last, changes fastest. */
  isFortranOrder: boolean;
  isComplex: boolean;
  /** What the reader took for granted, in sentences. */
  remarks?: string[];
  /** The values in their order, and of complex ones the absolute. A run lasts until the next. */
  runs(): AsyncIterable<ArrayLike<number>> | Iterable<ArrayLike<number>>;
}

/** What a file holds under a name, or why that cannot be read as numbers. */
export type Variable = NumberArray | { name: string; fault: string };

export function valueCount(shape: number[]): number {
  return shape.reduce((product, size) => product * size, 1);
}

/** A shape as Python prints it. */
export function shapeText(shape: number[]): string {
  return `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
}

export function checkValueCount(shape: number[]): void {
  if (valueCount(shape) <= MOST_VALUES) return;
  throw new InputError(
    `The array has the shape ${shapeText(shape)}, and the limit is ${MOST_VALUES} values. ` +
      'Split it into shorter arrays.',
  );
}
