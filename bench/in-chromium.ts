import { chromium } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { launchOptions } from '../scripts/chromium.ts';

/** A module whose functions run somewhere else. */
export type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...values: infer Values) => infer Output
    ? (...values: Values) => Promise<Output> | Output
    : never;
};

/** Isolation makes the page's clock tick in 5 µs, and not in 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Bundles a module, loads it into a blank page, and lets `use` call its functions there. */
export async function inChromium<Module>(
  entry: URL,
  use: (module: Remote<Module>) => Promise<void>,
): Promise<void> {
  const lib = { entry: fileURLToPath(entry), name: 'bench', formats: ['iife' as const] };
  const built = await build({ configFile: false, logLevel: 'warn', build: { lib, write: false } });
  const [{ output }] = built as Rolldown.RolldownOutput[];

  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.route('**', (route) =>
      route.fulfill({ headers: ISOLATION, contentType: 'text/html', body: '' }),
    );
    await page.goto('http://localhost/');
    await page.addScriptTag({ content: output[0].code });
    const call =
      (name: string) =>
      (...values: unknown[]) =>
        page.evaluate(`bench.${name}(...${JSON.stringify(values)})`);
    await use(new Proxy({}, { get: (_, name) => call(String(name)) }) as Remote<Module>);
  } finally {
    await browser.close();
  }
}
