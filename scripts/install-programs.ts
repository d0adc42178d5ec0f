/** Installs what the tests need beside npm's packages: Chromium, and ffmpeg where that is possible. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.ts';
import { findOnPath } from './find-on-path.ts';

const findFfmpeg = (): string | undefined => findOnPath(['ffmpeg', 'ffmpeg.exe']);

function installFromSystem(packages: string[]): void {
  if (packages.length === 0 || !findOnPath(['apt-get'])) return;
  // With -n, sudo fails where it would have to ask for a password.
  const [program, ...lead] =
    process.getuid?.() === 0 ? ['apt-get'] : process.env.CI ? ['sudo', '-n', 'apt-get'] : [];
  if (!program) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    spawnSync(program, [...lead, '-qq', ...args], { stdio: 'inherit', env });
  }
}

// The system's Chromium comes first where it can be had, since it brings the libraries it needs.
installFromSystem([...(findChromium() ? [] : ['chromium']), ...(findFfmpeg() ? [] : ['ffmpeg'])]);
if (!findChromium())
  spawnSync('playwright install --no-shell chromium', { shell: true, stdio: 'inherit' });

if (!findFfmpeg())
  console.warn('ffmpeg could not be installed, so the tests that need it are skipped.');
const path = findChromium();
if (path && existsSync(path)) {
  console.log(`Browser tests use ${path}`);
} else {
  const cause = path ? `There is no browser at ${path}.` : 'Chromium could not be installed.';
  console.error(`${cause} Set PHASEBRUSH_CHROMIUM to the full path of Chromium or Chrome.`);
  process.exitCode = 1;
}
