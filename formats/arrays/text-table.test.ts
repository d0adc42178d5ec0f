import { expect, test } from 'vitest';
import { byteSourceOf } from '../byte-source.ts';
import { arrayFormatOf } from './signature.ts';
import { readTextTable } from './text-table.ts';

const rows = Array.from({ length: 17 }, (_, row) =>
  Array.from({ length: 14 }, (_, column) => ((7 * row + 5 * column) % 11) - 4.25),
);
const table = (separator: string, cell = String) =>
  rows.map((row) => row.map((value) => cell(value)).join(separator));
const withComma = (value) => String(value).replace('.', ',');
const read = (lines: string[], encoding: BufferEncoding = 'utf8') =>
  readTextTable(byteSourceOf(Buffer.from(lines.join('\r\n'), encoding)));
const valuesOf = (array) => [...array.runs()].map((run) => [...run]);

test.each([
  ['numpy.savetxt', ['# dB', ...table(' ', (value) => value.toExponential(18)), '']],
  ['commas and spaces', table(', ')],
  ['a German spreadsheet', ['\ufeffsep=;', ...table(';', withComma), ';;;']],
  ['quoted decimal commas', table(',', (value) => `"${withComma(value)}"`)],
  ['tabs, with one at the end', table('\t').map((line) => `${line}\t`)],
])('%s gives every value, and is known by its content', (_, lines) => {
  expect([valuesOf(read(lines)), read(lines).remarks]).toEqual([rows, []]);
  expect(valuesOf(read(lines, 'utf16le'))).toEqual(rows);
  expect(arrayFormatOf(Buffer.from(lines.join('\n')).subarray(0, 512))).toBe('text');
});

test.each([
  ['the index of pandas', ['', ...rows[0].keys()], (row) => row],
  ['times and frequencies', ['Hz', ...rows[0].map((_, at) => at / 100)], (row) => 31.25 * row],
  ['names', ['bin', ...rows[0].map((_, at) => `frame ${at}`)], (row) => `"bin, ${row}"`],
])('%s are left out with a remark', (_, headings, label) => {
  const body = table(',').map((line, row) => `${label(row)},${line}`);
  const array = read(['Take 1', headings.join(), ...body]);
  expect([array.shape, valuesOf(array)]).toEqual([[17, 14], rows]);
  expect(array.remarks?.join()).toMatch(/line 3.*first column/);
});

test('silence in dB is minus infinity', () => {
  expect(valuesOf(read(['1,-inf', '-Inf,2']))).toEqual([
    [1, -Infinity],
    [-Infinity, 2],
  ]);
});

test.each([
  [/Line 1 has 3 values, where others have 14/, table(',').with(0, '1,5,2')],
  [/Column 2 of line 3 is empty/, ['1,2,3', '1,2,3', '1,,3']],
  [/Column 1 of line 1 holds "x"/, ['x,2,3', '1,2,3', '1,2,3']],
  [/line 2 holds "#DIV/, ['1,2,3', '#DIV/0!,2,3', '1,2,3']],
  [/holds "1,234"/, ['1,234;2.5;1', '1.5;2;1', '1.5;2;1']],
  [/no table of real numbers/, ['(1+2j) (3+4j)', '(1+2j) (3+4j)']],
  [/no table of real numbers/, []],
])('a table is refused with %s', (message, lines) => {
  expect(() => read(lines)).toThrow(message);
});

test('labels and JSON are not taken for arrays', () => {
  for (const text of ['0.5\t1.0\t1\n'.repeat(9), '{"a":[1,2,3,4,5,6,7,8,9,10]}']) {
    expect(arrayFormatOf(Buffer.from(text))).toBeNull();
  }
});
