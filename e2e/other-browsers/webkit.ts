/** Drives WebKitGTK's MiniBrowser by plain WebDriver. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { findOnPath } from '../../scripts/find-on-path.ts';
import { runMainJob } from './main-job.ts';

const program = findOnPath(['WebKitWebDriver']);
assert(program, 'WebKitWebDriver is not on PATH. On Debian, install webkit2gtk-driver.');

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address() as AddressInfo;
await once(probe.close(), 'close');
const server = spawn(program, [`--port=${port}`], { stdio: 'ignore' });

async function call<T>(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<T> {
  const reply = await fetch(`http://127.0.0.1:${port}/${path}`, {
    method,
    body: JSON.stringify(body),
  });
  const { value } = await reply.json();
  assert(reply.ok, `${path}: ${value?.error} ${value?.message}`);
  return value;
}

try {
  for (let tries = 0; tries < 50 && !(await call('status').catch(() => null)); tries++)
    await pause(200);
  const { sessionId } = await call<{ sessionId: string }>('session', { capabilities: {} });
  const at = `session/${sessionId}`;
  const point = (action: object) =>
    call(`${at}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  try {
    await call(`${at}/window/rect`, { width: 1280, height: 800 });
    await runMainJob('WebKit', {
      visit: (url) => call(`${at}/url`, { url }),
      evaluate: (expression) =>
        call(`${at}/execute/sync`, { script: `return (${expression})`, args: [] }),
      move: (x, y) => point({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
      setButton: (isDown) => point({ type: isDown ? 'pointerDown' : 'pointerUp', button: 0 }),
      async upload(value, text) {
        const found = await call<object>(`${at}/element`, { using: 'css selector', value });
        await call(`${at}/element/${Object.values(found)[0]}/value`, { text });
      },
      screenshot: async () => Buffer.from(await call<string>(`${at}/screenshot`), 'base64'),
    });
  } finally {
    await call(at, undefined, 'DELETE');
  }
} finally {
  server.kill();
}
