import type { AsyncBytes } from '../../formats/zip/entry.ts';

export const TEST_EXTENSION = '.phasebrush-test';
export const TEST_MANIFEST = 'listening-test.json';

/** Where a zip archive names its first entry. */
const FIRST_NAME_OFFSET = 30;

/** Tells a test from a project, which is a zip archive too, by its first 64 bytes. */
export function startsLikeTest(head: Uint8Array): boolean {
  const text = String.fromCharCode(...head);
  return text.startsWith('PK') && text.startsWith(TEST_MANIFEST, FIRST_NAME_OFFSET);
}

/** Also knows a test that was unpacked and zipped again, in any order or inside a folder. */
export async function holdsTest(file: AsyncBytes): Promise<boolean> {
  const { openZip } = await import('../../formats/zip/zip-reader.ts');
  try {
    const names = [...(await openZip(file)).keys()];
    return names.some((name) => name.split(/[/\\]/).at(-1) === TEST_MANIFEST);
  } catch {
    return false;
  }
}
