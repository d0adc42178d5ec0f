import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.ts';

const FROM_DEBIAN =
  'apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends chromium';
const FROM_PLAYWRIGHT = 'playwright install --no-shell chromium';

// The system's package comes first where it can be had, since it brings the libraries it needs.
const isRoot = process.getuid?.() === 0;
for (const command of isRoot ? [FROM_DEBIAN, FROM_PLAYWRIGHT] : [FROM_PLAYWRIGHT]) {
  if (!findChromium()) spawnSync(command, { shell: true, stdio: 'inherit' });
}

const path = findChromium();
if (path && existsSync(path)) {
  console.log(`Browser tests use ${path}`);
} else {
  const cause = path ? `There is no browser at ${path}.` : 'Chromium could not be installed.';
  console.error(`${cause} Set PHASEBRUSH_CHROMIUM to the full path of Chromium or Chrome.`);
  process.exitCode = 1;
}
