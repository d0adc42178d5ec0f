import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkOutputPath, writeAtomically } from './write-file.ts';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('an ending counts in any case, and an unknown one is refused', async () => {
  const endings = ['.wav', '.flac'];
  await expect(checkOutputPath(join(folder, 'a.FLAC'), endings)).resolves.toBeUndefined();
  await expect(checkOutputPath(join(folder, 'a.mp3'), endings)).rejects.toThrow(/\.wav or \.flac/);
});

test('a fault in mid-file leaves nothing behind', async () => {
  function* failing() {
    yield new Uint8Array(9);
    throw new Error('Broken.');
  }
  await expect(writeAtomically(join(folder, 'a.wav'), failing())).rejects.toThrow(/Broken/);
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s in mid-file leaves only the old file',
  async (signal) => {
    const path = join(folder, 'a.wav');
    writeFileSync(path, 'old');
    const script = `
    import { writeAtomically } from '${new URL('write-file.ts', import.meta.url)}';
    function* interrupted() {
      for (let piece = 0; piece < 200; piece++) {
        if (piece === 3) process.kill(process.pid, '${signal}');
        yield new Uint8Array(2 ** 18);
      }
    }
    await writeAtomically(process.argv[1], interrupted());`;
    const child = spawn(process.execPath, [
      '--import=tsx',
      '--input-type=module',
      '-e',
      script,
      path,
    ]);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(readdirSync(folder)).toEqual(['a.wav']);
    expect(readFileSync(path, 'utf8')).toBe('old');
  },
  60_000,
);

test('files that are written into one folder at once each keep their own bytes', async () => {
  const shared = mkdtempSync(join(tmpdir(), 'phasebrush-together-'));
  const names = ['a', 'b', 'c'];
  await Promise.all(names.map((name) => writeAtomically(join(shared, name), [Buffer.from(name)])));
  expect(names.map((name) => readFileSync(join(shared, name), 'utf8'))).toEqual(names);
  rmSync(shared, { recursive: true });
});
