import { expect, test } from 'vitest';
import { csvOf } from './csv.ts';

test('commas, quotes and line breaks are quoted, and rows end in CRLF', () => {
  expect(csvOf([['a,b', 'say "x"', 'one\ntwo'], ['plain']])).toBe(
    '"a,b","say ""x""","one\ntwo"\r\nplain\r\n',
  );
});

test('negative numbers stay numbers, and missing ones are empty', () => {
  expect(csvOf([[-28.5, 0, null, NaN, -Infinity]])).toBe('-28.5,0,,,\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1'])('the text %j stays text', (text) => {
  expect(csvOf([[text]])).toBe(`'${text}\r\n`);
});

test('no formula appears where a spreadsheet splits at semicolons', () => {
  expect(csvOf([[1, 'a;=1+1']])).toBe(`1,"a;'=1+1"\r\n`);
});
