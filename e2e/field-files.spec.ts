import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { decodeSound } from '../formats/audio/sound-formats.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { byteSourceOf } from '../formats/byte-source.ts';
import { encoded, EVERYTHING, matchDb, sweeps } from '../formats/testing/carried.ts';
import { converted, hasFfmpeg, withChapters } from '../formats/testing/ffmpeg.ts';
import { fixture } from '../formats/testing/format-fixtures.ts';
import { expect, test } from './fixtures/test.ts';

const field = (name: string) => fixture(`field/${name}`);
const CLEAN = readWav(field('clean.wav')).sound.channels;

async function open(page: Page, name: string, buffer: Buffer) {
  await page.getByLabel('Open audio').setInputFiles({ name, buffer, mimeType: '' });
  await expect(page).toHaveTitle(new RegExp(`^${name.split('.')[0]}`));
}

async function saved(page: Page, action = () => page.keyboard.press('ControlOrMeta+e')) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, ...(await decodeSound(byteSourceOf(bytes))) };
}

test('in Repair the keys save a file as it came, and other formats keep its tags as text', async ({
  editor,
  page,
}) => {
  await open(page, 'metadata.wav', field('metadata.wav'));
  expect((await saved(page)).bytes.equals(field('metadata.wav'))).toBe(true);

  const sound = sweeps(48000, 2, 9600);
  await open(
    page,
    'tagged.flac',
    (await encoded(sound, { container: 'flac', bits: '16' }, EVERYTHING)).bytes,
  );
  expect(await saved(page)).toMatchObject({
    name: 'tagged-phasebrush.flac',
    depth: '16',
    cues: EVERYTHING.cues,
  });
  for (const label of ['MP3', 'Opus', 'Ogg Vorbis']) {
    await editor.button('Export').click();
    await page.getByRole('menuitem', { name: /other format/ }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Format').selectOption({ label });
    await dialog.getByText(/4 tags, 1 picture, 2 markers, 1 loop/).click();
    await expect(dialog.getByText(EVERYTHING.tags[0].value)).toBeVisible();
    const file = await saved(page, () => editor.button('Save').click());
    expect(file.metadata?.tags).toEqual(EVERYTHING.tags);
    expect(file.sound.channels[0]).toHaveLength(9600);
    expect(matchDb(sound.channels, file.sound.channels)).toBeGreaterThan(20);
  }
});

test('SPHERE, a padded M4A file and headerless PCM open, and WavPack is named', async ({
  editor,
  page,
}) => {
  await open(page, 'speech.sph', field('nist-sphere.wav'));
  expect(matchDb(CLEAN, (await saved(page)).sound.channels)).toBe(Infinity);

  await open(page, 'padded.m4a', field('padded.m4a'));
  const { channels } = (await saved(page)).sound;
  expect(channels[0]).toHaveLength(22050);
  expect(matchDb(CLEAN, channels)).toBeGreaterThan(20);

  await editor.chooseFile('bare.raw', field('clean.wav').subarray(44));
  const dialog = page.getByRole('dialog', { name: 'Open headerless PCM' });
  await dialog.getByLabel('Sample rate').fill('44100');
  await dialog.getByRole('button', { name: 'Open' }).click();
  await expect(page).toHaveTitle(/^bare/);
  const { sound } = await saved(page);
  expect([sound.sampleRate, matchDb(CLEAN, sound.channels)]).toEqual([44100, Infinity]);

  await editor.chooseFile('other.wv', field('other.wv'));
  await expect(page.getByRole('alert')).toContainText(/WavPack.*Save it as WAV or FLAC/);
});

test('the chapters of M4A and WebM files open as markers', async ({ editor, page }) => {
  test.skip(!hasFfmpeg, 'ffmpeg makes the files.');
  const chapters = [
    { start: 0, end: 250, name: 'Départ' },
    { start: 250, end: 500, name: 'Arrivée' },
  ];
  for (const format of ['ipod', 'webm']) {
    await open(page, `${format}.bin`, withChapters(field('clean.wav'), chapters, `-f ${format}`));
    await editor.settled();
    const { sound, cues = [] } = await saved(page);
    const places = cues.map(({ start, name }) => `${start / sound.sampleRate} ${name}`);
    expect(places).toEqual(['0 Départ', '0.25 Arrivée']);
  }
});

test('the browser opens a film at the rate of its decoder, and refuses a WebM file that runs too long', async ({
  editor,
  page,
}) => {
  test.skip(!hasFfmpeg, 'ffmpeg makes the files.');
  const options =
    '-f lavfi -i color=s=16x16:d=0.5 -map 1 -map 0 -map 0 -c:v libvpx -c:a aac -f matroska';
  const film = converted(field('clean.wav'), options);
  // The container now states half the rate, as it may for HE-AAC.
  film.writeDoubleBE(22050, film.indexOf(Buffer.from([0xb5, 0x88, 0x40])) + 2);
  await open(page, 'film.mkv', film);
  await expect(page.getByText(/Track 2 \(aac\) was left out/).first()).toBeVisible();
  expect((await saved(page)).sound.sampleRate).toBe(44100);

  const second = converted(
    field('clean.wav'),
    '-af volume=0,apad=whole_dur=6 -ac 2 -c:a libopus -frame_duration 120 -b:a 6k -f ogg',
  );
  const long = converted(Buffer.concat(Array(700).fill(second)), '-c copy -live 1 -f webm');
  await editor.chooseFile('long.webm', long);
  await expect(page.getByRole('alert').filter({ hasText: 'long.webm' })).toContainText('too long');
});
