import {
  departuresFrom,
  EXPECTATIONS,
  fixture,
  fixturePath,
} from '../formats/testing/format-fixtures.ts';
import { expect, test } from './fixtures/test.ts';

// The command's tests read every file with the same readers. Here is one for each way to a decoder.
const FILES = [
  'pcm24.aif',
  'pcm16.flac',
  'mp3-named-as.wav',
  'vorbis.ogg',
  'opus.opus',
  'aac.m4a',
  'recorder.webm',
];

test('each kind of file opens at its own rate, and exports the sound it holds', async ({
  editor,
  page,
}) => {
  // A file opens in Repair, which with no edits exports the samples as they were decoded.
  for (const row of EXPECTATIONS.filter(({ file }) => FILES.includes(file))) {
    await page.getByLabel('Open audio').setInputFiles(fixturePath(row.file));
    await expect(page).toHaveTitle(new RegExp(row.file.split('.')[0]));
    await editor.settled();
    const sound = await editor.exportSound();
    expect(departuresFrom(row, { sound, warnings: [] }), row.file).toEqual([]);
  }
});

test('a file that is cut short opens with a warning, and an empty one is refused', async ({
  editor,
  page,
}) => {
  await editor.chooseFile('cut.flac', fixture('pcm16.flac').subarray(0, -500));
  await expect(page.getByText(/cut\.flac.*ends early/).first()).toBeVisible();
  await editor.chooseFile('empty.wav', fixture('empty.wav'));
  await expect(page.getByRole('alert')).toContainText('The file is empty');
});
