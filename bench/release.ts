/** A build of the release, to time today's library and command against. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const RELEASE_COMMIT = '7283c7f';

export interface Build {
  /** The folder that holds `library.js` and `phasebrush.js`. */
  built: string;
  remove(): void;
}

/** Builds the release from the history, unless PHASEBRUSH_RELEASE names a checkout that is built. */
export function buildRelease(): Build {
  const given = process.env.PHASEBRUSH_RELEASE;
  if (given) return { built: resolve(given, 'dist/node'), remove: () => undefined };

  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-release-'));
  const remove = (): void => rmSync(folder, { recursive: true });
  const run = (program: string, ...args: string[]): unknown =>
    execFileSync(program, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  try {
    execFileSync('git', ['archive', '--output', join(folder, 'release.tar'), RELEASE_COMMIT]);
    run('tar', '-xf', 'release.tar');
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    run(process.execPath, 'scripts/build-kernels.js');
    run(process.execPath, 'node_modules/vite/bin/vite.js', 'build', '-c', 'cli/vite.config.ts');
  } catch (cause) {
    remove();
    const advice = 'Fetch the whole history, or set PHASEBRUSH_RELEASE to a built checkout of it.';
    throw new Error(`The release, commit ${RELEASE_COMMIT}, was not built. ${advice}`, { cause });
  }
  return { built: join(folder, 'dist/node'), remove };
}
