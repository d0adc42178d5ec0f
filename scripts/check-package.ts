/** Installs the packed package into an empty folder, and uses it as a new user would. */
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';

const PROGRAM = `
import { error, retrieve, transform, type Spectrogram } from 'phasebrush';
const samples = Float32Array.from({ length: 20000 }, (_, n) => Math.sin(n / 9));
const spectrogram: Spectrogram = transform(samples, 44100);
console.log(error(spectrogram, retrieve(spectrogram, { algorithm: 'hybrid' })));
// @ts-expect-error The types know the algorithms.
export const mistake = () => retrieve(spectrogram, { algorithm: 'magic' });
`;

const folder = mkdtempSync(join(tmpdir(), 'phasebrush-package-'));
const command = join(folder, 'node_modules/phasebrush/dist/node/phasebrush.js');
const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

function install(): void {
  const packed = execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  const tarball = packed.toString().trim().split('\n').at(-1);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`, { cwd: folder });
}

function checkCommand(): void {
  assert.match(execSync('npx --no -- phasebrush --help', { cwd: folder }).toString(), /resynth/);
  const input = resolve('public/samples/piano.wav');
  const report = JSON.parse(node(command, 'resynth', input, '-o', 'out.wav', '--json'));
  assert(report.errorDb < -20, 'resynth rebuilds a recording');
  assert(statSync(join(folder, 'out.wav')).size > 4 * report.samples, 'resynth writes its file');
}

async function checkServer(): Promise<void> {
  const server = spawn(process.execPath, [command, '--no-open', '--port', '0'], { cwd: folder });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line)) ?? assert.fail('no address');
    const text = async (path: string): Promise<string> => (await fetch(url + path)).text();
    const [, script] = /src="\.\/([^"]+\.js)"/.exec(await text('')) ?? assert.fail('no page');
    assert.match(await text(script), /Reconstruction error/);
    const notices = await text('third-party-notices.txt');
    assert.match(notices, /^react \d[^]*^zustand \d/m);
    assert.match(notices, /^mpg123-decoder \d.*\s+Copyright.*\s+Permission is hereby granted/m);
    assert.match(notices, /GNU LESSER GENERAL PUBLIC LICENSE\s+Version 2\.1/);
    assert.equal((await fetch(`${url}package.json`)).status, 404);
  } finally {
    server.kill();
  }
}

async function checkLibrary(): Promise<void> {
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  node(
    resolve('node_modules/typescript/bin/tsc'),
    'program.ts',
    '--strict',
    '--module',
    'nodenext',
  );
  assert(Number(node('program.js')) < -30, 'the library runs in Node');

  const lib = { entry: 'program.js', formats: ['es' as const], fileName: 'bundle' };
  await build({ root: folder, configFile: false, logLevel: 'error', build: { lib } });
  assert(Number(node('dist/bundle.js')) < -30, 'the library runs when bundled for a browser');
}

try {
  install();
  checkCommand();
  await checkServer();
  await checkLibrary();
} finally {
  rmSync(folder, { recursive: true });
}
