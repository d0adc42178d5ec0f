import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { bitsFor, checkOutputPath, writeAtomically, writeSoundFile } from './write-sound.ts';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['a.wav', 'RIFF', '32f'],
  ['a.FLAC', 'fLaC', '24'],
])('%s is written as %s, by default in %s bits', async (name, signature, bits) => {
  const path = join(folder, name);
  await checkOutputPath(path);
  expect(bitsFor(path, undefined)).toBe(bits);
  await writeSoundFile(path, { sampleRate: 8000, channels: [new Float32Array(9)] }, '16');
  expect(readFileSync(path).toString('ascii', 0, 4)).toBe(signature);
  expect(readdirSync(folder)).toEqual([name]);
});

test('float FLAC and unknown endings are refused', async () => {
  expect(() => bitsFor('a.flac', '32f')).toThrow(/--bits 24/);
  await expect(checkOutputPath(join(folder, 'a.mp3'))).rejects.toThrow(/\.wav or \.flac/);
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
    import { writeAtomically } from '${new URL('write-sound.ts', import.meta.url)}';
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
