import assert from 'node:assert/strict';
import { launch, type ElementHandle } from 'puppeteer-core';
import { findOnPath } from '../../scripts/find-on-path.ts';
import { runMainJob } from './main-job.ts';

const executablePath = process.env.PHASEBRUSH_FIREFOX ?? findOnPath(['firefox', 'firefox-esr']);
assert(executablePath, 'Firefox is not on PATH. Install it, or set PHASEBRUSH_FIREFOX.');

const browser = await launch({
  browser: 'firefox',
  executablePath,
  headless: !process.env.DISPLAY, // Headless, Firefox on Linux has no WebGL.
  defaultViewport: { width: 1280, height: 720 },
});
try {
  const page = await browser.newPage();
  await runMainJob('Firefox', {
    visit: (url) => page.goto(url),
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    move: (x, y) => page.mouse.move(x, y),
    setButton: (isDown) => (isDown ? page.mouse.down() : page.mouse.up()),
    upload: async (selector, path) =>
      ((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(path),
    screenshot: () => page.screenshot(),
  });
} finally {
  await browser.close();
}
