import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';

/** The real command, built into a folder of its own that is laid out as dist/ is. */
export interface Installation {
  folder: string;
  command: string;
  run(args: string[], workingFolder?: string): SpawnSyncReturns<string>;
  remove(): void;
}

export async function install(): Promise<Installation> {
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
  const command = join(folder, 'node/phasebrush.js');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  await build({
    configFile: 'cli/vite.config.ts',
    logLevel: 'error',
    build: { outDir: join(folder, 'node') },
  });
  return {
    folder,
    command,
    run: (args, cwd = folder) =>
      spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8', timeout: 100_000 }),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
