import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser in `PHASEBRUSH_CHROMIUM`, or else one on PATH, or else Playwright's own. */
export function findChromium(): string | undefined {
  if (process.env.PHASEBRUSH_CHROMIUM) return process.env.PHASEBRUSH_CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    // Without a graphics card, WebGL needs leave to render in software.
    args: ['--enable-unsafe-swiftshader', '--disable-quic'],
  };
}
