import { expect, test } from 'vitest';
import { labelsText, readLabels } from './labels.ts';

const LABELS = [
  { startSeconds: 0.5, endSeconds: 0.5, label: 'Tür 2' },
  { startSeconds: 1.25, endSeconds: 2, label: '' },
  { startSeconds: 3, endSeconds: 4, label: '12' },
];
const TEXT = '0.500000\t0.500000\tTür 2\n1.250000\t2.000000\t\n3.000000\t4.000000\t12\n';

test('labels are written as Audacity writes them', () => {
  expect(labelsText(LABELS)).toBe(TEXT);
  expect(labelsText([{ ...LABELS[0], label: 'a\tb\nc' }])).toBe('0.500000\t0.500000\ta b c\n');
});

test.each([
  ['plain', Buffer.from(TEXT)],
  ['with a byte order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}\r\n`)],
  ['in UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['in the Windows code page', Buffer.from(TEXT, 'latin1')],
  ['with decimal commas', Buffer.from(TEXT.replaceAll('.', ','))],
  ['with spaces for tabs', Buffer.from(TEXT.replaceAll('\t', '   '))],
  ['in UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['with commas for tabs', Buffer.from(TEXT.replace('\t12', '\t"12"').replaceAll('\t', ','))],
  ['with semicolons for tabs', Buffer.from(TEXT.replaceAll('.', ',').replaceAll('\t', ';'))],
  ['with every field in quotes', Buffer.from(TEXT.replace(/[^\t\n]+/g, '"$&"'))],
])('a label file that is %s gives the same labels', (_, bytes) => {
  expect(readLabels(bytes)).toEqual({ labels: LABELS, warnings: [] });
});

test('frequencies that are left out get a warning, and a bad line is named', () => {
  expect(readLabels(Buffer.from('1\t2\ta\n\\\t100\t200\n')).warnings).toHaveLength(1);
  expect(() => readLabels(Buffer.from('1\t2\ta\n3\t2\tb\n'))).toThrow(/Line 2/);
  expect(() => readLabels(Buffer.from('start\tend\n'))).toThrow(/Line 1/);
});

test.each(['1 200,5\t1 203,25\tEnd', '900\t1 203,25\tEnd', '1\t2.5s\tEnd', '1,5,2,5,End'])(
  'the times in %j are refused, not read as others',
  (line) => expect(() => readLabels(Buffer.from(line))).toThrow(/Line 1 is no label/),
);

test('a point needs no end, and a text keeps its own quotes', () => {
  const point = { startSeconds: 1, endSeconds: 1, label: '"a", b' };
  const { labels } = readLabels(Buffer.from('1\t"a", b\n1\t\t"a", b\n1\t1\t"a", b\n'));
  expect(labels).toEqual([point, point, point]);
});
