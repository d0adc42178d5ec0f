import { InputError } from '../../dsp/input-error.ts';
import { MEL_SCALES } from '../../dsp/mel/bank.ts';
import { valueCount, type NumberArray } from '../../formats/arrays/number-array.ts';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { poorOverlapWarning } from '../../dsp/transform/hops.ts';
import { COLOUR_MAP_NAMES } from '../../formats/pictures/colour-map-names.ts';
import { checkChoice } from '../check-settings.ts';
import * as names from '../arrays/options.ts';
import type { ArrayOptions } from '../arrays/options.ts';
import type { Project } from './render.ts';

export type { ArrayOptions };

/** An array in memory, in which the last index changes fastest, as in NumPy. */
interface ShapedValues {
  shape: number[];
  values: ArrayLike<number>;
}

const CHOICES: Partial<Record<string, readonly unknown[]>> = {
  from: names.LIBRARY_NAMES,
  padding: names.PADDINGS,
  scaling: names.SCALINGS,
  scale: names.ARRAY_SCALES,
  logOf: names.LOGGED_QUANTITIES,
  mel: MEL_SCALES,
  melNorm: names.MEL_NORMS,
  colourMap: COLOUR_MAP_NAMES,
  axis: names.FREQUENCY_AXES,
};

function checkOptions(options: ArrayOptions): void {
  for (const [name, value] of Object.entries(names.givenOf(options))) {
    if (!Object.hasOwn(names.FLAG_OF_OPTION, name)) {
      const known = Object.keys(names.FLAG_OF_OPTION).join(', ');
      throw new InputError(`There is no option ${name}. The options are ${known}.`);
    }
    if (CHOICES[name]) checkChoice(`option ${name}`, value, CHOICES[name]);
  }
}

function arrayOf({ shape, values }: ShapedValues): NumberArray {
  if (
    !shape.every((size) => Number.isInteger(size) && size >= 0) ||
    valueCount(shape) !== values.length
  ) {
    throw new InputError(`${values.length} values do not have the shape ${shape.join(' × ')}.`);
  }
  return { shape, isFortranOrder: false, isComplex: false, runs: () => [values] };
}

/**
 * Opens a spectrogram from another program: values with a shape, or the bytes of a .npy, .npz,
 * MATLAB or PNG file. `render` makes its sound, after any change to its settings or edits.
 */
export async function openArray(
  array: Uint8Array | ShapedValues,
  options: ArrayOptions,
): Promise<Required<Project> & { warnings: string[] }> {
  if (!ArrayBuffer.isView(array) && !(array?.shape && array.values)) {
    throw new InputError('Give the bytes of a file as a Uint8Array, or { shape, values }.');
  }
  if (!options) throw new InputError('An array needs options, with at least its sampleRate.');
  checkOptions(options);
  const { importArrayFile, readArrayFile } = await import('../arrays/array-file.ts');
  const inOurWords = (text: string): string => names.renameFlags(text, (option) => `\`${option}\``);
  try {
    const file =
      'shape' in array ? { variables: [arrayOf(array)] } : await readArrayFile(byteSourceOf(array));
    const { source, attachments, edit, transform, warnings } = await importArrayFile(file, options);
    const all = [...warnings, poorOverlapWarning(transform) ?? []].flat();
    return {
      source,
      attachments,
      edits: [edit],
      settings: transform,
      warnings: all.map(inOurWords),
    };
  } catch (thrown) {
    throw thrown instanceof InputError ? new InputError(inOurWords(thrown.message)) : thrown;
  }
}
