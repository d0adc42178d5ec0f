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
])('a label file that is %s gives the same labels', (_, bytes) => {
  expect(readLabels(bytes)).toEqual({ labels: LABELS, warnings: [] });
});

test('frequencies that are left out get a warning, and a bad line is named', () => {
  expect(readLabels(Buffer.from('1\t2\ta\n\\\t100\t200\n')).warnings).toHaveLength(1);
  expect(() => readLabels(Buffer.from('1\t2\ta\n3\t2\tb\n'))).toThrow(/Line 2/);
  expect(() => readLabels(Buffer.from('start\tend\n'))).toThrow(/Line 1/);
});
