import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { byteSourceOf } from '../formats/byte-source.ts';
import { VERSION } from '../document/project/manifest.ts';
import { readProject } from '../document/project/project-file.ts';
import { Editor } from './fixtures/editor.ts';
import { savedProject } from './fixtures/projects.ts';
import { silence, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';
import { hideWebgl } from './fixtures/webgl.ts';

const tone = withTones(silence(0.3, 16000), { hertz: 440, levelDb: -12 });

const autosaved = (page: Page) =>
  page.getByRole('img', { name: 'Autosaved', exact: true }).waitFor();

async function dab(editor: Editor, x = 0.5) {
  await editor.drag([{ x, y: 0.8 }]);
  await autosaved(editor.page);
}

async function newTab({ page }: Editor) {
  const tab = await page.context().newPage();
  await hideWebgl(tab);
  await tab.goto('./');
  const editor = new Editor(tab);
  await editor.settled();
  return editor;
}

async function showRecent(editor: Editor) {
  await editor.button('Recent').click();
  return editor.page.getByRole('dialog').getByRole('listitem');
}

const editsIn = async ({ bytes }: { bytes: Buffer }) =>
  (await readProject(byteSourceOf(bytes))).edits;

/** What the database holds, after a change to the text of each manifest if one is given. */
function stored(page: Page, change?: [string, string]) {
  return page.evaluate(async (replacement) => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('phasebrush'));
    const store = (name: string) => database.transaction(name, 'readwrite').objectStore(name);
    const documents = await result(store('documents').getAll());
    for (const saved of replacement ? documents : []) {
      saved.manifest = saved.manifest.replace(...(replacement ?? []));
      await result(store('documents').put(saved));
    }
    return { documents, soundCount: await result(store('sounds').count()) };
  }, change);
}

for (let version = 1; version <= VERSION; version++) {
  test(`an autosave of version ${version} opens whole`, async ({ editor, page }) => {
    const fixture = await readFile(`app/storage/fixtures/version-${version}.json`, 'utf8');
    const { project, record } = JSON.parse(fixture);
    const bytes = await readFile(`document/project/fixtures/${project}`);
    const entries = unzipSync(bytes);
    const audio = [0, 1].map((index) => [...entries[`sounds/${index}.f32`]]);
    await page.evaluate(
      async ([saved, sounds]) => {
        sessionStorage.clear();
        const opening = indexedDB.open('phasebrush');
        await new Promise((resolve) => (opening.onsuccess = resolve));
        const transaction = opening.result.transaction(['documents', 'sounds'], 'readwrite');
        transaction.objectStore('documents').put(saved);
        for (const [index, key] of saved.soundKeys.entries()) {
          transaction.objectStore('sounds').put(new Blob([Uint8Array.from(sounds[index])]), key);
        }
        await new Promise((resolve) => (transaction.oncomplete = resolve));
      },
      [record, audio] as const,
    );
    await page.reload();
    await expect(page).toHaveTitle(new RegExp(`^Take ${version}`));
    await editor.settled();
    const reopened = await readProject(byteSourceOf((await savedProject(editor)).bytes));
    expect(reopened).toEqual(await readProject(byteSourceOf(bytes)));

    await dab(editor);
    const { documents, soundCount } = await stored(page);
    expect(documents).toMatchObject([{ id: record.id, editCount: record.editCount + 1 }]);
    expect(JSON.parse(documents[0].manifest).version).toBe(VERSION);
    expect(soundCount).toBe(2);
  });
}

test('work outlives a reload and the opening of something else', async ({ editor, page }) => {
  await editor.open(tone, 'first');
  await page.getByLabel('Algorithm').selectOption('spsi');
  await dab(editor);
  const before = await editor.exportSound();
  await page.reload();
  await editor.settled();
  expect(await editor.exportSound()).toEqual(before);
  await dab(editor, 0.2);

  await editor.button('Samples').click();
  await page.getByRole('menuitem', { name: /Chirp/ }).click();
  await expect(page).toHaveTitle(/^Chirp/);
  await page.reload();
  await expect(page).toHaveTitle(/^Chirp/);
  await expect(page.getByLabel('Algorithm')).toHaveValue('spsi');
  const rows = await showRecent(editor);
  await expect(rows).toHaveText([/^first.*2 edits/]);
  await rows.getByRole('button', { name: /^first/ }).click();
  await expect(page).toHaveTitle(/^first/);
  await expect(editor.button('Undo')).toBeEnabled();
});

test('the sound of an undone edit leaves storage, and comes back with redo', async ({
  editor,
  page,
}) => {
  const soundCount = async () => (await stored(page)).soundCount;
  await editor.open(tone, 'first');
  const buffer = Buffer.concat([...wavChunks(tone, '32f')]);
  await page
    .getByLabel('File to mix in')
    .setInputFiles({ name: 'second.wav', mimeType: '', buffer });
  await expect.poll(soundCount).toBe(2);
  await editor.button('Undo').click();
  await expect.poll(soundCount).toBe(1);
  await editor.button('Redo').click();
  await expect.poll(soundCount).toBe(2);
});

test('two tabs keep their own work, and a killed one loses none', async ({ editor, page }) => {
  await editor.open(tone, 'shared');
  await dab(editor);
  const other = await newTab(editor);
  await expect(other.page).toHaveTitle(/^shared/);
  await dab(other, 0.2);
  await dab(other, 0.8);
  await page.bringToFront(); // A tab behind another draws one frame a second.
  await page.reload();
  await editor.settled();
  const rows = await showRecent(editor);
  await expect(rows).toHaveText([/3 edits/, /1 edit.*Currently open/]);
  expect((await stored(page)).soundCount).toBe(1);
  await editor.button('Delete shared.wav').click();
  await editor.button('Delete for good').click();
  await expect(page.getByRole('alert')).toContainText('open in another tab');

  const session = await page.context().newCDPSession(other.page);
  session.send('Page.crash').catch(() => {}); // The page dies before it can answer.
  await other.page.waitForEvent('crash');
  await rows.getByRole('button', { name: /3 edits/ }).click();
  await expect(await showRecent(editor)).toHaveText([/3 edits.*Currently open/, /1 edit/]);
  await editor.button('Delete shared.wav').click();
  await editor.button('Delete for good').click();
  await expect(rows).toHaveCount(1);
  expect((await stored(page)).soundCount).toBe(1);
});

test('a newer or damaged autosave is refused, and kept until it is deleted', async ({
  editor,
  page,
}) => {
  await editor.open(tone, 'precious');
  await autosaved(page);
  await stored(page, [`"version":${VERSION}`, '"version":99']);
  await page.reload();
  await expect(page).toHaveTitle(/^Speech/);
  await expect(page.getByRole('alert')).toContainText(/precious.*newer version/);
  const [damaged] = (await stored(page, ['}', ''])).documents;
  await (await showRecent(editor)).getByRole('button', { name: /^precious/ }).click();
  await expect(page.getByRole('alert')).toContainText(/precious.*damaged/);
  await dab(editor);
  expect((await stored(page)).documents).toContainEqual(damaged);

  const rows = await showRecent(editor);
  await editor.button('Delete precious.wav').click();
  await editor.button('Delete for good').click();
  await expect(rows).toHaveText([/^Speech/]);
  expect((await stored(page)).soundCount).toBe(1);
});

test('full storage is reported, loses nothing, and is used again once there is room', async ({
  editor,
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await editor.drag([{ x: 0.5, y: 0.8 }]);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await editor.open(tone);
  await editor.button('Go back').click();
  await expect(page).toHaveTitle(/^Speech/);
  await page.getByRole('img', { name: 'Not autosaved' }).waitFor();

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await dab(editor, 0.2);
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(await showRecent(editor)).toHaveText([/^Speech.*2 edits/]);
});

test('without storage the page says so, and still saves a file', async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto('./');
  const editor = new Editor(page);
  await editor.settled();
  await editor.drag([{ x: 0.5, y: 0.8 }]);
  await expect(page.getByRole('alert')).toContainText('storage is unavailable');
  const file = await savedProject(editor, () => editor.button('Save project').click());
  expect(await editsIn(file)).toHaveLength(1);
});

test('a document that crashed the tab as it opened waits under Recent', async ({
  editor,
  page,
}) => {
  await editor.open(tone, 'heavy');
  await autosaved(page);
  await page.route(/job-worker/, () => {}); // With no worker, the start never finishes.
  await page.reload({ waitUntil: 'commit' });
  await expect(page).toHaveTitle(/^heavy/);
  const session = await page.context().newCDPSession(page);
  session.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');

  const next = await newTab(editor);
  await expect(next.page).toHaveTitle(/^Speech/);
  await expect(next.page.getByRole('alert')).toContainText(/heavy.*under Recent/);
  await next.button('Try again').click();
  await expect(next.page).toHaveTitle(/^heavy/);
  await next.settled();
  await next.page.reload();
  await expect(next.page).toHaveTitle(/^heavy/);
});
