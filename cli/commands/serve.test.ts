import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { install } from '../testing/installation.ts';

const phasebrush = await install();
mkdirSync(join(phasebrush.folder, 'app/assets'), { recursive: true });
for (const name of ['index.html', 'assets/main.js', 'assets/two words.wasm']) {
  writeFileSync(join(phasebrush.folder, 'app', name), `contents of ${name}`);
}

const server = spawn(process.execPath, [phasebrush.command, '--port', '0', '--no-open']);
const greeting = String(await once(server.stdout, 'data'));
const url = new URL(/http:\S+/.exec(greeting)?.[0] ?? '');

afterAll(() => {
  server.kill();
  phasebrush.remove();
});

test('the printed address is on loopback and shows the page', async () => {
  const response = await fetch(url);
  expect(url.hostname).toBe('127.0.0.1');
  expect(response.headers.get('content-type')).toContain('text/html');
  expect(await response.text()).toBe('contents of index.html');
});

test.each([
  ['assets/main.js?v=1', 'text/javascript'],
  ['assets/two words.wasm', 'application/wasm'],
])('%s is served as %s', async (path, type) => {
  expect((await fetch(url + path)).headers.get('content-type')).toContain(type);
});

test.each(['missing.js', 'assets', '..%2Fpackage.json', '%'])('/%s is not found', async (path) => {
  expect((await fetch(url + path)).status).toBe(404);
});

test('a page that is rebuilt while it is served has its new files, and not its old ones', async () => {
  const status = async (name: string) => (await fetch(url + name)).status;
  const [old, next] = ['old.js', 'next.js'].map((name) => join(phasebrush.folder, 'app', name));
  writeFileSync(old, '');
  expect(await status('old.js')).toBe(200);
  renameSync(old, next);
  expect([await status('old.js'), await status('next.js')]).toEqual([404, 200]);
});

test('a port that is in use is refused', () => {
  const { status, stderr } = phasebrush.run(['--port', url.port, '--no-open']);
  expect(status).toBe(1);
  expect(stderr).toBe(`phasebrush: Port ${url.port} is in use. Choose another with --port.\n`);
});

test('a mistyped command is refused and starts no server', () => {
  const { status, stderr } = phasebrush.run(['resinth']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/no command 'resinth'.*resynth, repair.*serves the app/);
});
