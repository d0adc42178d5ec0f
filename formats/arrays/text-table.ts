/** A table of numbers as text, as `numpy.savetxt`, pandas, MATLAB and spreadsheets write it. */
import { InputError } from '../../dsp/input-error.ts';
import type { ByteSource } from '../byte-source.ts';
import { decodeTextFile } from '../text.ts';
import type { NumberArray } from './number-array.ts';

const MOST_MEGABYTES = 256;
/** So many numbers, each above the last, are times, frequencies or an index, and not levels. */
const SHORTEST_AXIS = 12;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE = /^([+-]?)(inf(?:inity)?|nan)$/i;
/** A spreadsheet's errors, such as #DIV/0! and #N/A, start as a comment does. */
const COMMENT = /^\s*(#(?!N\/A|[A-Z/0]+[!?]|#*[,;\t])|%|sep=)/;

interface Line {
  number: number;
  text: string;
}

function linesOf(text: string): Line[] {
  return text
    .replaceAll('−', '-')
    .split(/\r\n?|\n/)
    .map((own, at) => ({ number: at + 1, text: own }))
    .filter((line) => /[^\s,;"]/.test(line.text) && !COMMENT.test(line.text));
}

/** A comma is tried last, since beside any other separator it is a decimal mark. */
function separatorOf(line: string): string | RegExp {
  const bare = line.replace(/"[^"]*"/g, '_');
  const mark = [';', '|', '\t'].find((each) => bare.includes(each));
  return mark ?? (bare.includes(',') && !/\d +[-\d]/.test(bare) ? ',' : /\s+/);
}

function cellsOf(line: string, separator: string | RegExp): string[] {
  // Inside quotes a comma or a space separates nothing.
  const bare = (typeof separator === 'string' ? line : line.trim()).replace(
    /"([^"]*)"/g,
    (_, inner: string) => inner.trim().replaceAll(',', '\0').replace(/\s/g, '_'),
  );
  const cells = bare.split(separator).map((cell) => cell.trim().replaceAll('\0', ','));
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

function numberIn(cell: string, decimalMark: string): number | undefined {
  const plain = cell.replace(decimalMark, '.');
  if (DECIMAL.test(plain)) return Number(plain);
  const [, sign, word] = NOT_FINITE.exec(cell) ?? [];
  return word ? Number(/nan/i.test(word) ? NaN : `${sign}Infinity`) : undefined;
}

function isAxis(values: (number | undefined)[]): boolean {
  const rises = (value: number | undefined, at: number): boolean =>
    value !== undefined && (at === 0 || value > (values[at - 1] ?? Infinity));
  return values.length >= SHORTEST_AXIS && values.every(rises);
}

/** Headings and row labels are left out with a remark. Anything else but a number is refused. */
export function readTextTable(file: ByteSource): NumberArray {
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    throw new InputError(`It has over ${MOST_MEGABYTES} MB of text. Save it with numpy.save.`);
  }
  const lines = linesOf(decodeTextFile(file.read(0, file.size)));
  const middle = lines.at(lines.length >> 1)?.text ?? '';
  const separator = separatorOf(middle);
  const usual = cellsOf(middle, separator);
  // With points in the numbers a comma may mark thousands, so it is refused.
  const hasPoints = lines.slice(lines.length >> 1).some(({ text }) => /\d\.\d/.test(text));
  const parse = (cell: string): number | undefined => numberIn(cell, hasPoints ? '.' : ',');
  const isMostlyNumbers = (cells: string[]): boolean =>
    2 * cells.filter((cell) => parse(cell) !== undefined).length > cells.length;

  const first = lines.findIndex(({ text }) => {
    const cells = cellsOf(text, separator);
    return isMostlyNumbers(cells) && !isAxis(cells.slice(1).map(parse));
  });
  if (first < 0 || !isMostlyNumbers(usual)) {
    throw new InputError(
      'It holds no table of real numbers. Save the magnitudes with numpy.savetxt or numpy.save.',
    );
  }
  const body = lines.slice(first);
  const firstCells = body.map(({ text }) => cellsOf(text, separator)[0]).map(parse);
  const skipped = Number(isAxis(firstCells) || firstCells.every((own) => own === undefined));

  const rows = body.map(({ number, text }) => {
    const cells = cellsOf(text, separator);
    if (cells.length !== usual.length) {
      throw new InputError(
        `Line ${number} has ${cells.length} values, where others have ${usual.length}. ` +
          'Every line needs the same number.',
      );
    }
    return Float64Array.from(cells.slice(skipped), (cell, at) => {
      const value = parse(cell);
      if (value !== undefined) return value;
      const what = cell === '' ? 'is empty' : `holds ${JSON.stringify(cell.slice(0, 40))}`;
      throw new InputError(
        `Column ${at + skipped + 1} of line ${number} ${what}. It needs a plain number.`,
      );
    });
  });
  const remarks = [
    first > 0 && `The values start on line ${body[0].number}. What is above is taken for headings.`,
    skipped > 0 && 'The first column is taken for the labels of the rows, and not for values.',
  ].filter((remark) => remark !== false);
  return {
    shape: [rows.length, usual.length - skipped],
    isFortranOrder: false,
    isComplex: false,
    remarks,
    runs: () => rows,
  };
}
