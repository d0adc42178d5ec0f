import { afterEach, expect, test } from 'vitest';
import { readerOf, shapeOf } from '../dsp/sound.ts';
import { fixturePath } from '../formats/testing/format-fixtures.ts';
import { openDiskStore, releaseDiskSounds } from './disk-sound.ts';
import { readSoundFile } from './read-sound.ts';
import { Shelf } from './threads/shelf.ts';

afterEach(releaseDiskSounds);

test.each(['pcm32.wav', 'pcm24.flac', 'lame.mp3', 'opus.opus'])(
  '%s is the same on disk as in memory',
  async (name) => {
    const { sound, exact } = await readSoundFile(fixturePath(name), { keepsExact: true });
    const long = await readSoundFile(fixturePath(name), {
      keepsExact: true,
      spill: { from: 9000, open: openDiskStore },
    });
    const { length } = shapeOf(sound);
    const [fromDisk, fromMemory] = [long.sound.onDisk, readerOf(sound)].map((reader) => {
      const samples = new Float32Array(length + 200).fill(1);
      reader?.read(1, -100, samples);
      return Buffer.from(samples.buffer);
    });
    expect(fromDisk.equals(fromMemory)).toBe(true);
    expect(Boolean(long.exactOnDisk)).toBe(Boolean(exact));
    expect({ ...long.sound }.onDisk).toBeUndefined();
    expect(long.sound.channels[0].every((sample, i) => sample === sound.channels[0][i])).toBe(true);
  },
);

test('a shelf gives back what did not fit in its memory', () => {
  const shelf = new Shelf(16);
  const pieces = [1, 2, 3].map((value) => [Float32Array.of(value, 0), Float32Array.of(-value)]);
  pieces.forEach((piece, key) => shelf.set(`${key}`, piece));
  shelf.delete('1');
  expect(['0', '1', '2'].map((key) => shelf.get(key))).toEqual([pieces[0], undefined, pieces[2]]);
  shelf.close();
});
