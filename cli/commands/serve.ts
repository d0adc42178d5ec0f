import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../dsp/input-error.ts';
import { portNumber } from '../flag-values.ts';
import { listen } from '../listen.ts';
import { createStaticServer } from '../static-server.ts';

interface ServeFlags {
  port?: number;
  open: boolean;
}

const LOOPBACK = '127.0.0.1';
/** A browser keeps a page's data by its port, so the port stays the same whenever it is free. */
const USUAL_PORT = 7427;

/** Serving is what the command does when it is given no other job. */
export function addServe(program: Command): void {
  program
    .option('--port <n>', `serve the app on this port (default: ${USUAL_PORT})`, portNumber)
    .option('--no-open', 'do not open the app in a browser')
    .helpCommand(true)
    .allowExcessArguments()
    .action(async (flags: ServeFlags) => {
      const [word] = program.args;
      if (word) {
        const names = program.commands.map((command) => command.name()).join(', ');
        throw new InputError(
          `There is no command '${word}'. The commands are ${names}. With none, phasebrush serves the app.`,
        );
      }
      await serve(flags);
    });
}

async function serve({ port, open }: ServeFlags): Promise<void> {
  // The command is built to dist/node and the page to dist/app.
  const folder = join(fileURLToPath(import.meta.url), '../../app');
  if (!existsSync(join(folder, 'index.html'))) {
    throw new InputError('The page is not built. Run npm run build first.');
  }
  const bound = await listen(createStaticServer(folder), LOOPBACK, port, USUAL_PORT);
  const url = `http://${LOOPBACK}:${bound.port}/`;
  console.log(`Phasebrush is at ${url} (Ctrl+C stops it)`);
  if (open) openInBrowser(url);
}

function openInBrowser(url: string): void {
  const openers: Record<string, string> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in a browser.'))
    .unref();
}
