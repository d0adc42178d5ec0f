import { InputError } from '../../dsp/input-error.ts';
import { readMat } from '../../formats/arrays/mat.ts';
import { readNpy } from '../../formats/arrays/npy.ts';
import { readNpz } from '../../formats/arrays/npz.ts';
import { shapeText, type NumberArray, type Variable } from '../../formats/arrays/number-array.ts';
import { ARRAY_HEAD_BYTES, arrayFormatOf, isText } from '../../formats/arrays/signature.ts';
import { readTextTable } from '../../formats/arrays/text-table.ts';
import type { ByteSource } from '../../formats/byte-source.ts';
import { readPng } from '../../formats/pictures/png-reader.ts';
import { piecesOf } from '../../formats/zip/entry.ts';
import { withImplied } from './conventions.ts';
import { importArray, type Allocate, type ImportedArray } from './import.ts';
import { givenOf, type ArrayOptions } from './options.ts';
import { importPicture, type Picture } from './picture-import.ts';
import { PICTURE_KEYWORD } from './picture-settings.ts';

/** What a file holds, read once however often its options change. */
export type ArrayFile = { variables: Variable[] } | Picture;

const MOST_NAMES_LISTED = 8;

export async function readArrayFile(file: ByteSource): Promise<ArrayFile> {
  const head = file.read(0, ARRAY_HEAD_BYTES);
  const format = arrayFormatOf(head);
  if (format === 'png') return readPng(file, PICTURE_KEYWORD);
  if (format === 'npz') return { variables: await readNpz(file) };
  if (format === 'mat') return { variables: await readMat(file) };
  if (format === 'jpeg') {
    throw new InputError('It is a JPEG picture. Convert it to PNG, or open it in the page.');
  }
  if (format === 'torch') {
    throw new InputError(
      'It is a PyTorch file, whose pickled objects are never loaded. Save the tensor with ' +
        'numpy.save("S.npy", S.numpy()).',
    );
  }
  if (format !== 'npy' && isText(head)) return { variables: [readTextTable(file)] };
  const whole = { size: file.size, pieces: () => piecesOf(file, 0, file.size) };
  return { variables: [await readNpy(whole)] };
}

/** Those that have two or more axes, and so are neither settings nor a sound. */
export function spectrogramsAmong(variables: Variable[]): NumberArray[] {
  return variables.filter(
    (each): each is NumberArray =>
      'shape' in each && each.shape.filter((size) => size > 1).length > 1,
  );
}

function listOf(variables: Variable[]): string {
  const names = variables.slice(0, MOST_NAMES_LISTED).map((each) => {
    const name = JSON.stringify(each.name?.slice(0, 64));
    return 'shape' in each ? `${name} ${shapeText(each.shape)}` : name;
  });
  return names.join(', ') + (variables.length > names.length ? ' and more' : '');
}

export function chooseVariable(variables: Variable[], name: string | undefined): NumberArray {
  if (variables.length === 0) throw new InputError('It holds no array.');
  const isNamed = name !== undefined && variables[0].name !== undefined;
  const candidates = isNamed
    ? variables.filter((each) => each.name === name)
    : spectrogramsAmong(variables);
  if (isNamed && candidates.length === 0) {
    throw new InputError(`It has no array of that name. --variable can be ${listOf(variables)}.`);
  }
  if (candidates.length > 1) {
    throw new InputError(
      `It holds several arrays: ${listOf(candidates)}. Choose one with --variable.`,
    );
  }
  const chosen = candidates[0] ?? variables.find((each) => 'fault' in each) ?? variables[0];
  if ('fault' in chosen) throw new InputError(chosen.fault);
  return chosen;
}

export async function importArrayFile(
  file: ArrayFile,
  options: ArrayOptions,
  allocate?: Allocate,
): Promise<ImportedArray> {
  const given = givenOf(options);
  if ('raster' in file) return importPicture(file, given, allocate);
  return importArray(chooseVariable(file.variables, given.variable), withImplied(given), allocate);
}
