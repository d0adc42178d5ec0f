import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { install } from '../../cli/testing/installation.ts';
import { writeInputs } from './inputs.ts';
import { captures, codeBlocks, PAGES } from './pages.ts';

const phasebrush = await install();
afterAll(phasebrush.remove);
const { folder } = phasebrush;
writeInputs(folder);

// A study takes the listener's page from the build, and an example imports the package by its name.
mkdirSync(join(folder, 'app'));
for (const name of ['listen.html', 'third-party-notices.txt'])
  writeFileSync(join(folder, 'app', name), name);
writeFileSync(
  join(folder, 'package.json'),
  JSON.stringify({ name: 'phasebrush', type: 'module', exports: './node/library.js' }),
);

/** They run in the order of their pages, so that one can read what another wrote. */
const COMMANDS = PAGES.flatMap(({ text }) => codeBlocks(text, 'sh'))
  .flatMap((code) => code.split('\n'))
  .filter((line) => line.startsWith('npx phasebrush '));
const PROGRAMS = PAGES.flatMap(({ text }) => codeBlocks(text, 'js'));

function forShell(line: string): string {
  return line.replace('npx phasebrush', `exec "${process.execPath}" "${phasebrush.command}"`);
}

/** Opens the link that the server prints, and leaves a made-up sitting for the next example. */
async function serveStudy(line: string): Promise<void> {
  const server = spawn('sh', ['-c', `${forShell(line)} --port 0`], { cwd: folder });
  const closed = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
    const [link] = captures(String(greeting), /(http:\/\/127\.0\.0\.1:\d+\/)/g);
    expect(await (await fetch(link)).text()).toBe('listen.html');
  } finally {
    server.kill();
    await closed;
  }
  const [answers] = captures(line, /--results (\S+)/g);
  copyFileSync(
    'experiments/listening/fixtures/made-up-mushra-version-2.json',
    join(folder, answers, 'made-up.json'),
  );
}

test('the manual has examples to run', () => {
  expect(COMMANDS.length).toBeGreaterThan(20);
  expect(PROGRAMS.length).toBeGreaterThan(2);
});

test.skipIf(process.platform === 'win32').each([...new Set(COMMANDS)])('%s', async (line) => {
  if (line.includes('study serve')) return serveStudy(line);
  const run = spawnSync('sh', ['-c', forShell(line)], { cwd: folder, encoding: 'utf8' });
  expect(run.status, run.stderr).toBe(0);
  const output = captures(line, /(?:-o|>) (\S+)/g).at(-1);
  expect(output ? statSync(join(folder, output)).size : run.stdout.length).toBeGreaterThan(44);
});

test.each(PROGRAMS.map((code, index) => ({ code, number: index + 1 })))(
  'program $number prints what its comments say',
  ({ code }) => {
    writeFileSync(join(folder, 'example.js'), code);
    const run = spawnSync(process.execPath, ['example.js'], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(run.status, run.stderr).toBe(0);
    expect(run.stdout.trim().split('\n')).toEqual(
      captures(code, /^console\.log\(.*\); \/\/ (.*)$/gm),
    );
  },
);

test('every flag that the manual gives is in the help, and the other way round', () => {
  const flagsIn = (text: string) => new Set(captures(text, /(?<![\w-])(--[a-z][a-z-]*[a-z])/g));
  const commands = ['', 'repair', 'compare', 'score', 'study make', 'study serve', 'study results'];
  const known = flagsIn(
    commands.map((name) => phasebrush.run(`${name} --help`.trim().split(' ')).stdout).join(),
  );
  const given = flagsIn(PAGES.map(({ text }) => text).join());
  expect([...given].filter((flag) => !known.has(flag))).toEqual([]);
  expect([...known].filter((flag) => !given.has(flag))).toEqual([]);
});
