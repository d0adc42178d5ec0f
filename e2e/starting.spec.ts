import type { Editor } from './fixtures/editor.ts';
import { failMicrophone, watchMicrophone, withMicrophone } from './fixtures/microphone.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test.use(withMicrophone('tone', withTones(silence(4), { hertz: 1000, levelDb: -12 })));

async function start(editor: Editor, item: RegExp) {
  await editor.button('New').click();
  await editor.page.getByRole('menuitem', { name: item }).click();
}

test('a blank canvas is silence of the length asked, with the tone pen in hand', async ({
  editor,
  page,
}) => {
  await start(editor, /Blank/);
  await page.getByLabel('Length', { exact: true }).fill('1.5');
  await editor.button('Create').click();
  await expect(page).toHaveTitle(/Blank/);
  await expect(editor.button('Tone pen')).toHaveAttribute('aria-pressed', 'true');
  expect((await editor.exportSound()).channels).toEqual([new Float32Array(66150)]);
});

test('an unreadable picture changes nothing, and a line in a real one sounds', async ({
  editor,
  page,
}) => {
  const choose = async (name: string, text: string) => {
    await start(editor, /Picture/);
    const file = { name, mimeType: 'image/svg+xml', buffer: Buffer.from(text) };
    await page.getByLabel('Picture file').setInputFiles(file);
  };
  const title = await page.title();
  await choose('broken.svg', 'no picture');
  await expect(page.getByText(/broken\.svg.*not a picture/)).toBeVisible();
  expect(await page.title()).toBe(title);

  await page.getByRole('radio', { name: 'Linear' }).check();
  const line = '<rect y="149" width="100" height="2"/>';
  await choose(
    'line.svg',
    `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="300">${line}</svg>`,
  );
  await expect(page).toHaveTitle(/line/);
  const sound = await editor.exportSound();
  expect(toneLevelDb(sound, 5040)).toBeGreaterThan(toneLevelDb(sound, 3000) + 40);
});

test('a recording opens and releases the microphone, and a refusal is explained', async ({
  editor,
  page,
}) => {
  const microphone = await watchMicrophone(page);
  await start(editor, /Recording/);
  await expect(page.getByRole('timer', { name: 'Recorded' })).toHaveText(/0:0[1-9]/);
  await editor.button('Stop and open').click();
  await expect(page).toHaveTitle(/Recording/);
  expect(await microphone.states()).toEqual(['ended']);
  expect(toneLevelDb(await editor.exportSound(), 1000, 0.3)).toBeGreaterThan(-16);

  await failMicrophone(page, 'NotAllowedError');
  await start(editor, /Recording/);
  await expect(page.getByText(/microphone was refused/)).toBeVisible();
});
