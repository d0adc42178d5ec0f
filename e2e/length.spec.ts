import { truncate, writeFile } from 'node:fs/promises';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test('a WAV file past the limit is refused from its header, and the open sound stays', async ({
  editor,
  page,
}, testInfo) => {
  const [header] = wavChunks({ sampleRate: 48000, channels: [new Float32Array(1)] }, '16');
  const dataSize = 2 * 48000 * 3 * 3600;
  new DataView(header.buffer).setUint32(header.length - 4, dataSize, true);
  const path = testInfo.outputPath('three-hours.wav');
  await writeFile(path, header);
  await truncate(path, header.length + dataSize);
  await page.evaluate(() => {
    Blob.prototype.arrayBuffer = new Proxy(Blob.prototype.arrayBuffer, {
      apply(read, blob: Blob) {
        if (blob.size > 2 ** 21) console.error('The whole file was read.');
        return read.call(blob);
      },
    });
  });

  const errorDb = await editor.errorDb();
  await page.getByLabel('Open audio').setInputFiles(path);
  await expect(page.getByText(/too long: it lasts 3 h, and the limit/)).toBeVisible();
  expect(await editor.errorDb()).toBe(errorDb);
  await truncate(path);
});

test('a stereo file of many blocks opens, is drawn, and exports in full', async ({ editor }) => {
  const [left, right] = [500, 1500].map(
    (hertz) => withTones(silence(40, 16000), { hertz, levelDb: -12 }).channels[0],
  );
  await editor.open({ sampleRate: 16000, channels: [left, right] });
  await expect(editor.pane('Phase error')).toHaveAttribute('aria-busy', 'false');
  const { sampleRate, channels } = await editor.exportSound();
  expect(channels.map(({ length }) => length)).toEqual([left.length, right.length]);
  expect(toneLevelDb({ sampleRate, channels }, 500, 38, 39)).toBeCloseTo(-12, 0);
  expect(toneLevelDb({ sampleRate, channels: [channels[1]] }, 1500, 38, 39)).toBeCloseTo(-12, 0);
});
