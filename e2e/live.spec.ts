import { errorAfreshDb, WINDOW_SHAPES } from '../cli/testing/error-afresh.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import type { Editor } from './fixtures/editor.ts';
import { tapLivePath } from './fixtures/live-tap.ts';
import { failMicrophone, watchMicrophone, withMicrophone } from './fixtures/microphone.ts';
import { recording, silence, toneLevelDb, withTones } from './fixtures/sounds.ts';
import { listen, tapSpeakers } from './fixtures/speakers.ts';
import { expect, test } from './fixtures/test.ts';

test.use(withMicrophone('speech', recording('public/samples/speech.wav')));

const show = ({ page }: Editor, name: string) => page.getByRole('tab', { name }).click();
const status = ({ page }: Editor, name: string) => page.getByRole('status', { name });

async function recordFor(editor: Editor, seconds: number) {
  await editor.button('Record').click();
  await editor.page.waitForFunction((least) => {
    const time = document.querySelector('[aria-label="Stop recording"]')?.textContent;
    return Number(time?.split(':')[1]) >= least;
  }, seconds);
}

async function takeRecording(editor: Editor, seconds: number) {
  await recordFor(editor, seconds);
  await editor.button('Stop recording').click();
  await editor.settled();
  // Repair exports the recording itself.
  await editor.page.getByRole('radio', { name: 'Repair' }).check();
  await editor.settled();
  return editor.exportSound();
}

test('RTPGHI (1) recorded from the microphone has the offline E within 1 dB', async ({
  editor,
  page,
}) => {
  const tapped = await tapLivePath(page);
  await show(editor, 'Live');
  await editor.button('Start microphone').click();
  await expect(page.getByRole('radio', { name: 'RTPGHI (1)' })).toBeChecked();
  await expect(page.getByLabel('Monitor')).not.toBeChecked();
  await expect(page.getByText(/headphones/)).toBeVisible();
  await expect(status(editor, 'Worst frame time')).toHaveText(/\d ms of \d\.\d ms/);
  await expect(status(editor, 'Running error')).toHaveText(/−\d+\.\d dB/);
  const delayMs = parseFloat(await status(editor, 'Delay').innerText());
  const { sampleRate, channels } = await takeRecording(editor, 2.5);
  const [recorded] = channels;

  const { input, output } = await tapped();
  const start = output.findIndex(
    (_, at) => at % 128 === 0 && recorded.every((x, i) => Math.abs(x - output[at + i]) < 1e-4),
  );
  expect(start, 'where the recording lies in the output').toBeGreaterThan(0);
  const from = start - 128 * Math.round((delayMs * sampleRate) / 1000 / 128);
  const mono = (samples: Float32Array) => ({ sampleRate, channels: [samples] });
  const part = (samples: Float32Array) => mono(samples.subarray(from, from + recorded.length));
  const settings = { ...DEFAULT_SETTINGS, algorithm: 'rtpghi', lookahead: 1 } as const;
  const offline = render({ source: mono(input), settings, edits: [] }).sound.channels[0];

  const analysis = { shape: WINDOW_SHAPES.gauss, size: 2048, hop: 256 };
  const liveDb = errorAfreshDb(part(input), mono(recorded), analysis);
  const offlineDb = errorAfreshDb(part(input), part(offline), analysis);
  expect(liveDb).toBeLessThan(-12);
  expect(Math.abs(liveDb - offlineDb)).toBeLessThan(1);
});

test('the microphone starts unheard, is always released, and its faults are explained', async ({
  editor,
  page,
}) => {
  await tapSpeakers(page);
  await page.reload();
  const microphone = await watchMicrophone(page);
  const start = () => editor.button('Start microphone').click();

  await test.step('leaving keeps the recording', async () => {
    await show(editor, 'Live');
    await start();
    await recordFor(editor, 0.8);
    expect((await listen(page, 0.1, 'all')).channels[0].some(Boolean)).toBe(false);
    await page.keyboard.press('m');
    await page.waitForFunction(() => window.heard.samples.some((sample) => sample > 0.001));
    await show(editor, 'Edit');
    await expect(page).toHaveTitle(/Live recording/);
    expect(await microphone.states()).toEqual(['ended']);
  });

  await test.step('unplugged', async () => {
    await show(editor, 'Live');
    await start();
    await expect(editor.button('Record')).toBeEnabled();
    await microphone.unplug();
    await expect(page.getByText(/microphone was unplugged/)).toBeVisible();
  });

  await test.step('allowed only after leaving', async () => {
    const question = await page.evaluateHandle(() => {
      const ask = navigator.mediaDevices.getUserMedia;
      const open: { allow?(): void } = {};
      navigator.mediaDevices.getUserMedia = (constraints) =>
        new Promise((resolve) => (open.allow = () => resolve(ask(constraints))));
      return open;
    });
    await start();
    await page.waitForFunction((open) => Boolean(open.allow), question);
    await show(editor, 'Edit');
    await question.evaluate((open) => open.allow?.());
    await expect.poll(microphone.states).toEqual(['ended', 'ended', 'ended']);
  });

  await show(editor, 'Live');
  await failMicrophone(page, 'NotAllowedError');
  await start();
  await expect(page.getByText(/microphone was refused/)).toBeVisible();
  await failMicrophone(page, 'NotFoundError');
  await start();
  await expect(page.getByText(/No microphone was found/)).toBeVisible();
});

test('the loop is heard at once, and each effect changes it as it says', async ({
  editor,
  page,
}) => {
  await tapSpeakers(page);
  await page.reload();
  await editor.settled();
  const tones = [250, 3000].map((hertz) => ({ hertz, levelDb: -18 }));
  await editor.open(withTones(silence(20), ...tones));
  await show(editor, 'Live');
  await editor.button('Loop current sound').click();
  const radio = (name: string) => page.getByRole('radio', { name });
  const heardDb = (hertz: number) =>
    expect.poll(async () => toneLevelDb(await listen(page, 0.15), hertz), { intervals: [0] });
  await heardDb(250).toBeCloseTo(-18, 0);

  await page.keyboard.press('1');
  await expect(radio('Bypass')).toBeChecked();
  await expect(page.getByText('Bypass rebuilds nothing.')).toBeVisible();
  await page.keyboard.press('6');

  // The copy comes 2 ms late, which is half a period of 250 Hz.
  await radio('Plain sum').check();
  await heardDb(250).toBeLessThan(-45);
  await radio('Magnitudes').check();
  await heardDb(250).toBeGreaterThan(-21);
  await radio('Off').check();

  const curve = page.getByRole('slider', { name: 'Filter curve' });
  await curve.press('ArrowRight');
  await curve.press('ArrowDown');
  await expect(curve).toHaveAttribute('aria-valuetext', '−3.0 dB at 1260 Hz');
  const box = await curve.boundingBox();
  if (!box) throw new Error('The curve is not on the screen.');
  const { x, y, width, height } = box;
  await page.mouse.move(x + 0.6 * width, y + height - 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + height - 2);
  await page.mouse.up();
  await heardDb(3000).toBeLessThan(-60);
  await heardDb(250).toBeCloseTo(-18, 0);
  await editor.button('Reset filter').click();
  await heardDb(3000).toBeCloseTo(-18, 0);

  await page.getByRole('slider', { name: 'Pitch' }).fill('12');
  await heardDb(500).toBeGreaterThan(-22);
  const take = await takeRecording(editor, 0.4);
  expect(toneLevelDb(take, 6000)).toBeGreaterThan(-22);
  expect(toneLevelDb(take, 3000)).toBeLessThan(-50);
});

test('a frozen moment outlasts the sound that it came from', async ({ editor, page }) => {
  const sound = withTones(silence(6), { hertz: 1000, levelDb: -18 });
  sound.channels[0].fill(0, 2 * sound.sampleRate);
  await editor.open(sound);
  await show(editor, 'Live');
  await editor.button('Loop current sound').click();
  // The page presses by itself, so that a slow test cannot miss the tone.
  await page.waitForFunction(() => {
    const error = document.querySelector('[aria-label="Running error"]')?.textContent;
    return error?.includes('dB') && dispatchEvent(new KeyboardEvent('keydown', { key: 'f' }));
  });
  await expect(editor.button('Freeze')).toHaveAttribute('aria-pressed', 'true');
  const take = await takeRecording(editor, 2.4);
  for (const second of [0, 1, 2]) {
    expect(toneLevelDb(take, 1000, second, second + 0.3)).toBeGreaterThan(-21);
  }
});
