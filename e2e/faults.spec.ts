import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { Editor } from './fixtures/editor.ts';
import { silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

// A lost WebGL context and missing WebGL are in painting.spec.ts.

const source = withTones(silence(1), { hertz: 1000, levelDb: -12 });
const JOB_WORKER = /job-worker[^/]*\.js/;

/** Makes the job workers run `prelude` before their own code. */
async function tamperWithWorkers(editor: Editor, prelude: () => string) {
  await editor.page.context().route(JOB_WORKER, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${prelude()};\n${await response.text()}` });
  });
}

/** A worker with this dies as it is about to hand in a block of the GLA. */
const DIES_MID_JOB = `addEventListener('message', ({ data }) => {
  if (data.name === 'piece' && data.task.work.recipe?.settings.algorithm === 'gla') {
    self.postMessage = () => setTimeout(() => { throw new Error('out of memory'); });
  }
})`;

async function visit(editor: Editor) {
  await editor.page.goto('./');
  await editor.settled();
  await editor.open(source);
}

test('a worker that dies mid-job is replaced, and the result is the same', async ({ page }) => {
  const editor = new Editor(page);
  let isFaulty = true;
  let healthy = 0;
  await tamperWithWorkers(editor, () => (isFaulty ? DIES_MID_JOB : `${++healthy}`));
  await visit(editor);
  isFaulty = false;
  await page.getByLabel('Algorithm', { exact: true }).selectOption('gla');
  const { errorDb } = render({
    source,
    settings: { ...DEFAULT_SETTINGS, algorithm: 'gla' },
    edits: [],
  });
  expect(await editor.errorDb()).toBeCloseTo(errorDb ?? NaN, 0);
  expect(healthy).toBeGreaterThan(0);
});

test('workers that keep dying are reported, and the document is kept', async ({ page }) => {
  const editor = new Editor(page);
  await tamperWithWorkers(editor, () => DIES_MID_JOB);
  await visit(editor);
  await page.getByLabel('Algorithm', { exact: true }).selectOption('gla');
  await expect(page.getByText(/could not be rebuilt.*out of memory/)).toBeVisible();
  await page.getByLabel('Algorithm', { exact: true }).selectOption('pghi');
  expect(toneLevelDb(await editor.exportSound(), 1000)).toBeCloseTo(-12, 0);
});

test('without WebAssembly the fallback gives the same sound', async ({ page }) => {
  const editor = new Editor(page);
  await page.addInitScript('delete globalThis.WebAssembly');
  await tamperWithWorkers(editor, () => 'delete globalThis.WebAssembly');
  await visit(editor);
  expect(await page.workers()[0].evaluate('typeof WebAssembly')).toBe('undefined');
  expect(await editor.errorDb()).toBeLessThan(-25);
  expect(toneLevelDb(await editor.exportSound(), 1000)).toBeCloseTo(-12, 0);
});

test('of fifty quick changes of setting, the last one wins', async ({ editor, page }) => {
  await editor.open(source);
  await page
    .getByLabel('Algorithm', { exact: true })
    .evaluate(async (select: HTMLSelectElement) => {
      const others = ['best', 'gla', 'random', 'hybrid', 'pghi', 'zero', 'rtisi'];
      for (let change = 1; change <= 50; change++) {
        select.value = change === 50 ? 'spsi' : others[change % others.length];
        select.dispatchEvent(new Event('change', { bubbles: true }));
        await new Promise((resume) => setTimeout(resume, change % 20));
      }
    });
  const { sound } = render({
    source,
    settings: { ...DEFAULT_SETTINGS, algorithm: 'spsi' },
    edits: [],
  });
  const [exported] = (await editor.exportSound()).channels;
  expect(exported.every((sample, n) => Math.abs(sample - sound.channels[0][n]) < 1e-4)).toBe(true);
});

test('a second file opened while the first is loading is the one that stays', async ({
  editor,
  page,
}) => {
  const secondLanded = page.waitForFunction(() => document.title.includes('second'));
  await page.getByLabel('Open audio').evaluate((input: HTMLInputElement) => {
    // Silent 16-bit mono at 8 kHz, with the lengths left open as a pipe leaves them.
    const header =
      'RIFF\xff\xff\xff\xffWAVEfmt \x10\0\0\0\x01\0\x01\0@\x1f\0\0\x80>\0\0\x02\0\x10\0data\xff\xff\xff\xff';
    for (const [name, samples] of [
      ['first.wav', 2e7],
      ['second.wav', 4000],
    ] as const) {
      const transfer = new DataTransfer();
      const head = Uint8Array.from(header, (letter) => letter.charCodeAt(0));
      transfer.items.add(new File([head, new Int16Array(samples)], name));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
  });
  await secondLanded;
  await page.waitForTimeout(2000);
  expect((await editor.exportSound()).channels[0]).toHaveLength(4000);
  await expect(page).toHaveTitle(/second/);
});
