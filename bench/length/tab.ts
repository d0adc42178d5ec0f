import { execFileSync } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { Editor } from '../../e2e/fixtures/editor.ts';
import { launchOptions } from '../../scripts/chromium.ts';
import { installProbes, skipShading } from './probes.ts';

const PATIENCE = { timeout: 600_000 };
const MEMORY_EVERY_MS = 1000;

/** The page in a browser of its own, with the means to measure it. */
export class Tab {
  readonly editor: Editor;
  /** The most resident memory that the tab's process has had, workers included. */
  peakMegabytes = 0;
  private readonly timer = setInterval(() => this.megabytes(), MEMORY_EVERY_MS);

  private constructor(
    readonly page: Page,
    private readonly processIds: number[],
  ) {
    this.editor = new Editor(page);
  }

  /** Runs `work` on a first visit. */
  static async visit<T>(url: string, work: (tab: Tab) => Promise<T>): Promise<T> {
    const options = launchOptions();
    const args = [...(options.args ?? []), '--js-flags=--expose-gc'];
    const browser = await chromium.launch({ ...options, args });
    let tab: Tab | undefined;
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      // The loader wraps named functions in a call to `__name`, which the page lacks.
      await page.addInitScript('window.__name = (named) => named');
      await page.addInitScript(installProbes);
      if (!process.env.PHASEBRUSH_BENCH_SHADE) await page.addInitScript(skipShading);
      await page.goto(url);
      await new Editor(page).settled();
      const session = await browser.newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
      return await work((tab = new Tab(page, renderers)));
    } finally {
      clearInterval(tab?.timer);
      await browser.close();
    }
  }

  /** Resident memory now. The tab is the largest renderer; any other is an empty spare. */
  megabytes(): number {
    const sizes = execFileSync('ps', ['-o', 'rss=', '-p', this.processIds.join()]).toString();
    const now = (Math.max(...sizes.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
    this.peakMegabytes = Math.max(this.peakMegabytes, now);
    return now;
  }

  /** Resident memory once the work is done and the page and its workers have dropped their garbage. */
  async megabytesAtRest(): Promise<number> {
    await this.settled();
    await this.drawn();
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('HeapProfiler.collectGarbage');
    await Promise.all(this.page.workers().map((worker) => worker.evaluate('gc()')));
    await session.send('Memory.simulatePressureNotification', { level: 'critical' });
    await this.page.waitForTimeout(1000);
    return this.megabytes();
  }

  /** Resolves when the file has become the document. */
  async open(path: string, mode: 'lab' | 'repair' = 'lab'): Promise<void> {
    await this.page.evaluate((chosen) => {
      localStorage.setItem('phasebrush.mode', chosen);
      window.probes.awaited = chosen === 'lab' ? 'channels' : 'samples';
    }, mode);
    await this.page.getByLabel('Open audio').setInputFiles(path);
    await this.page.waitForFunction(
      (name) => document.title.includes(name),
      basename(path),
      PATIENCE,
    );
    await this.page.evaluate(
      () => new Promise((r) => requestAnimationFrame(() => setTimeout(r, 50))),
    );
  }

  async drawn(): Promise<void> {
    await this.idle('Spectrogram');
  }

  async settled(): Promise<void> {
    await this.idle('Reconstruction error');
  }

  async isRebuilding(): Promise<boolean> {
    return (await this.editor.errorStatus.getAttribute('aria-busy')) === 'true';
  }

  async press(key: string, times = 1): Promise<void> {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  /** The durations of the main thread's tasks over 50 ms since the last call. */
  takeLongTasks(): Promise<number[]> {
    return this.page.evaluate(() => window.probes.longTasksMs.splice(0));
  }

  /** Exports a float WAV file, and gives its size in bytes. */
  async export(): Promise<number> {
    const download = this.page.waitForEvent('download', PATIENCE);
    await this.press('ControlOrMeta+e');
    return (await stat(await (await download).path())).size;
  }

  private async idle(label: string): Promise<void> {
    await this.page.waitForFunction(
      (selector) => document.querySelector(selector),
      `[aria-label="${label}"][aria-busy="false"]`,
      { ...PATIENCE, polling: 25 },
    );
  }
}
