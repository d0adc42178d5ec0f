import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { findOnPath } from './find-on-path.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser in `PHASEBRUSH_CHROMIUM`, or else one on PATH, or else Playwright's own. */
export function findChromium(): string | undefined {
  if (process.env.PHASEBRUSH_CHROMIUM) return process.env.PHASEBRUSH_CHROMIUM;
  return [findOnPath(NAMES), chromium.executablePath()].find((path) => path && existsSync(path));
}

/**
 * Chromium builds its address bar's pop-ups as pages, in every new window, which takes a second.
 * This list replaces Playwright's own, so it goes on with the features that would use the network.
 */
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
  'PaintHolding',
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'Translate',
];

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: [
      // The page is composed without an emulated graphics card, and only WebGL runs on one.
      '--disable-gpu',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      `--disable-features=${UNWANTED_FEATURES.join()}`,
    ],
  };
}
