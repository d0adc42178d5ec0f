import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The real command, built into a folder of its own that is laid out as dist/ is. */
export interface Installation {
  folder: string;
  command: string;
  run(args: string[], workingFolder?: string): SpawnSyncReturns<string>;
  remove(): void;
}

async function buildInto(outDir: string): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile: 'cli/vite.config.ts', logLevel: 'error', build: { outDir } });
}

export async function install(): Promise<Installation> {
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
  const command = join(folder, 'node/phasebrush.js');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  // `npm test` has built it already, and names the folder.
  const built = process.env.PHASEBRUSH_TEST_COMMAND;
  if (built) cpSync(built, join(folder, 'node'), { recursive: true });
  else await buildInto(join(folder, 'node'));
  return {
    folder,
    command,
    run: (args, cwd = folder) =>
      spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8', timeout: 100_000 }),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
