import { expect, test } from 'vitest';
import { textOf } from './results-text.ts';

const TEXT = '{"title":"Écoute"}';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE without one', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s reads as the same text', async (_, bytes) => {
  expect(await textOf(new Blob([bytes]))).toBe(TEXT);
});

test('a legacy code page is refused, not guessed at', async () => {
  await expect(textOf(new Blob([Buffer.from(TEXT, 'latin1')]))).rejects.toThrow(/UTF-8/);
});
