import type { Tab } from './tab.ts';

const TIMED_STROKES = 15;
/** Strokes are timed in a view of about this length, so that both files paint the same. */
const VIEW_SECONDS = 10;

export type Release = 'at rest' | 'in motion';

export interface Opening {
  drawnSeconds: number;
  settledSeconds: number;
  /** From choosing the file until the exported one is saved. */
  exportedSeconds: number;
  exportedBytes: number;
  playedWhileRebuilding: boolean;
}

/** Opens a file, plays its start as soon as its picture is there, and exports it. */
export async function openPlayAndExport(tab: Tab, path: string): Promise<Opening> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  await tab.open(path);
  await tab.drawn();
  const drawnSeconds = elapsed();
  await tab.editor.hover({ x: 0, y: 0.5 });
  await tab.press('Space');
  await tab.page.waitForFunction(() => window.probes.played > 4800);
  const playedWhileRebuilding = await tab.isRebuilding();
  await tab.press('Space');
  await tab.settled();
  const settledSeconds = elapsed();
  const exportedBytes = await tab.export();
  const exportedSeconds = elapsed();
  return { drawnSeconds, settledSeconds, exportedSeconds, exportedBytes, playedWhileRebuilding };
}

/** Zooms in as far as it goes and out again, and gives the band that the closest view showed. */
export async function zoomToBins(tab: Tab): Promise<number> {
  const hertzAt = async (y: number): Promise<number> => {
    await tab.editor.hover({ x: 0.5, y });
    await tab.page.evaluate(() => new Promise(requestAnimationFrame));
    const readout = tab.page.getByRole('group', { name: 'Cursor' }).getByText(/Hz/);
    return parseFloat(await readout.innerText());
  };
  await tab.editor.hover({ x: 0.5, y: 0.5 });
  await tab.press('+', 22);
  await tab.press('.', 12);
  await tab.drawn();
  const hertz = ((await hertzAt(0.25)) - (await hertzAt(0.75))) * 2;
  await tab.press('0');
  await tab.drawn();
  return hertz;
}

/**
 * Paints one-second strokes just ahead of the playhead, at the start of the file, so that in Lab the
 * rest of it is being rebuilt all the while. Gives the time from each stroke's end until the audio
 * thread has it in every channel. The pointer rests for 200 ms before it lets go, or is still moving.
 */
export async function timeStrokes(
  tab: Tab,
  fileSeconds: number,
  release: Release,
): Promise<number[]> {
  const { editor, page } = tab;
  const halvings = Math.round(Math.log2(fileSeconds / VIEW_SECONDS));
  const second = 2 ** halvings / fileSeconds;
  await editor.hover({ x: 0.00001, y: 0.5 });
  await tab.press('+', halvings);
  await tab.press('Home');
  await tab.drawn();
  await tab.press('Space');
  const times: number[] = [];
  for (let stroke = 0; stroke < TIMED_STROKES; stroke++) {
    const y = 0.2 + 0.045 * stroke + (release === 'in motion' ? 0.02 : 0);
    await editor.hover({ x: 0.6 * second, y });
    await page.mouse.down();
    await editor.hover({ x: (release === 'at rest' ? 1.6 : 1.2) * second, y }, 'Spectrogram', 12);
    await tab.press('Home');
    await page.waitForTimeout(200);
    if (release === 'in motion') await editor.hover({ x: 1.6 * second, y }, 'Spectrogram', 6);
    await page.mouse.up();
    await page.waitForFunction(() => window.probes.heardMs !== null, null, { polling: 100 });
    await page.waitForTimeout(400);
    times.push(await page.evaluate(() => window.probes.heardMs ?? NaN));
  }
  await tab.press('Space');
  return times;
}

/** Scatters short strokes over the view. */
export async function scatterStrokes(tab: Tab, count: number): Promise<void> {
  const { mouse } = tab.page;
  const box = await tab.editor.pane().boundingBox();
  if (!box) throw new Error('The pane is not on the screen.');
  for (let stroke = 0; stroke < count; stroke++) {
    const x = box.x + box.width * (0.02 + 0.85 * ((stroke * 0.618) % 1));
    const y = box.y + box.height * (0.05 + 0.9 * ((stroke * 0.414) % 1));
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + box.width / 10, y, { steps: 2 });
    await mouse.up();
  }
}
