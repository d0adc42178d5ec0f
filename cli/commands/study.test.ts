import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { readResult } from '../../experiments/listening/result-file.ts';
import { testPieces } from '../../experiments/listening/test-file.ts';
import { attentiveReply, madeUpTest, noise } from '../../experiments/listening/testing/scripted.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { install } from '../testing/installation.ts';

// Every listener here is a script.

let installation;
const servers = [];
const at = (...names) => join(installation.folder, ...names);
function write(name, content) {
  fs.mkdirSync(dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
}
const wav = (seed) => Buffer.concat([...wavChunks(noise(seed), '16')]);

beforeAll(async () => {
  installation = await install();
  write('app/listen.html', '<script src="./assets/listen.js"></script>');
  for (const name of ['assets/listen.js', 'assets/editor.js', 'third-party-notices.txt'])
    write(`app/${name}`, name);
  write(
    'abx.phasebrush-test',
    Buffer.concat([...testPieces(madeUpTest('abx', { trials: 3, consent: 'May we?' }))]),
  );
});
afterEach(() => servers.splice(0).forEach((server) => server.kill()));
afterAll(() => installation.remove());

async function serve(results) {
  const args = ['study', 'serve', 'abx.phasebrush-test', '--results', results, '--port', '0'];
  const server = spawn(process.execPath, [installation.command, ...args], {
    cwd: installation.folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  servers.push(server);
  const [line] = await once(server.stdout, 'data');
  return { server, url: /http:\S+/.exec(line)[0] };
}

function listener(urlNow, secret = randomBytes(16).toString('hex')) {
  const headers = { Authorization: `Bearer ${secret}`, 'Content-Type': 'application/json' };
  return (path, body) =>
    fetch(`${urlNow()}api/${path}`, {
      headers,
      ...(body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
}
const answerTo = (step, choice = 0, seconds = 10) => ({
  step: step.index,
  reply: { ...attentiveReply(step), seconds, responses: step.type === 'trial' ? [choice] : [] },
});
const stored = (folder) =>
  fs
    .readdirSync(at(folder))
    .filter((name) => name.endsWith('.json'))
    .map((name) => readResult(fs.readFileSync(at(folder, name), 'utf8')));

test('a folder becomes a test, and all that is missing or passed over is named', () => {
  for (const [seed, name] of [
    'reference/a',
    'reference/b',
    'reference/c',
    'codec/a_out',
    'codec/b_out',
  ].entries()) {
    write(`spec/${name}.wav`, wav(seed % 3));
  }
  write('spec/codec/notes.txt', '');
  write('spec/codec/.DS_Store', '');
  const { status, stdout, stderr } = installation.run([
    'study',
    'make',
    'spec',
    '-o',
    'made.phasebrush-test',
    '--algorithms',
    'pghi',
    '--json',
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    items: ['a', 'b'],
    conditions: ['Reference', 'codec', 'PGHI', '3.5 kHz anchor', '7 kHz anchor'],
  });
  expect(stderr).toMatch(
    /notes.txt.*\n.*“c” is missing from codec, and is left out[^]*too few items/,
  );

  expect(installation.run(['study', 'site', 'made.phasebrush-test', '-o', 'site']).status).toBe(0);
  expect(fs.readdirSync(at('site'), { recursive: true }).sort().join(' ')).toBe(
    `assets ${join('assets', 'listen.js')} index.html study.json study.phasebrush-test third-party-notices.txt`,
  );
});

test('a webMUSHRA file is made with its paths as they are', () => {
  write(
    'web/configs/study.yaml',
    fs.readFileSync('experiments/listening/fixtures/made-up-study.yaml'),
  );
  ['ref', 'good', 'poor'].forEach((name, seed) =>
    write(`web/configs/sounds/${name}.wav`, wav(seed)),
  );
  const { stdout, stderr } = installation.run([
    'study',
    'make',
    'web/configs/study.yaml',
    '-o',
    'web.phasebrush-test',
    '--json',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    methods: ['mushra', 'bs1116', 'abx', 'mos'],
    trials: 7,
  });
  expect(stderr).toContain('its type, spatial, is not supported');
});

test('a refusal is one line, and leaves no file', () => {
  write('unnamed/x/a.wav', wav(1));
  write('unnamed/y/a.wav', wav(2));
  write(
    'lost/configs/study.yaml',
    fs.readFileSync('experiments/listening/fixtures/made-up-study.yaml'),
  );
  for (const [spec, cause] of [
    ['unnamed', /named “reference”/],
    ['lost/configs/study.yaml', /names configs\/sounds\/ref.wav/],
  ]) {
    const { status, stderr } = installation.run([
      'study',
      'make',
      spec,
      '-o',
      'none.phasebrush-test',
    ]);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
  }
  expect(fs.existsSync(at('none.phasebrush-test'))).toBe(false);
});

test('fifty listeners at once lose no answer, though the server is killed among them', async () => {
  let { server, url } = await serve('crowd');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  let acknowledged = 0;
  let restart = Promise.resolve();
  async function killAndRestart() {
    const ended = once(server, 'exit');
    server.kill('SIGKILL');
    await ended;
    ({ server, url } = await serve('crowd'));
  }
  async function take(number) {
    const send = listener(() => url);
    const insist = (path, body) =>
      send(path, body)
        .then((response) => response.json())
        .catch(() => restart.then(() => insist(path, body)));
    let { step } = await insist('start', { listener: number === 0 ? '=1+1' : `Script ${number}` });
    while (step) {
      const { index } = step;
      ({ step } = await insist('answer', answerTo(step, number % 2, 100 * number + index)));
      expect(step?.index ?? 7).toBe(index + 1);
      if (++acknowledged === 150) restart = killAndRestart();
    }
  }
  await Promise.all(Array.from({ length: 50 }, (_, number) => take(number)));
  expect(servers).toHaveLength(2);

  const results = stored('crowd');
  expect(results).toHaveLength(50);
  for (const { listener: name, answers } of results) {
    const number = name === '=1+1' ? 0 : Number(name.split(' ')[1]);
    expect(answers.map(({ effort }) => effort.seconds - 100 * number)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(answers.every(({ choice }) => (choice === 'reference') === (number % 2 === 0))).toBe(
      true,
    );
  }

  const right = results
    .flatMap(({ answers }) => answers)
    .filter(({ choice, order }) => choice === order[0]);
  const report = JSON.parse(
    installation.run(['study', 'results', 'crowd', '--json', '-o', 'report']).stdout,
  );
  const [first, second] = report.summary.filter(({ scope }) => scope === 'overall');
  expect([first.trials, second.trials, first.correct + second.correct]).toEqual([
    150,
    150,
    right.length,
  ]);
  expect(fs.readFileSync(at('report/answers.csv'), 'utf8')).toContain(",'=1+1,");
});

test('the server keeps its secrets, counts a repeat once and refuses bad requests', async () => {
  const { url } = await serve('guarded');
  const [send, other] = [listener(() => url), listener(() => url)];
  const seen = [await (await fetch(`${url}study.json`)).text()];
  async function say(path, body) {
    seen.push(await (await send(path, body)).text());
    return JSON.parse(seen.at(-1));
  }
  const begun = await say('start', { listener: '../../outside' });
  expect(await say('start', { listener: 'Another name' })).toEqual(begun);
  let { step } = await say('answer', answerTo(begun.step));

  const sounds = await Promise.all(
    [0, 1, 2].map(async (voice) =>
      Buffer.from(await (await send(`sound/1/${voice}`)).arrayBuffer()),
    ),
  );
  expect(new Set(sounds.map((bytes) => bytes.length)).size).toBe(1);
  expect(new Set(sounds.map((bytes) => bytes.toString('hex'))).size).toBe(3);

  const good = answerTo(step);
  const refusals = [
    [400, send('answer', '{"step":')],
    [400, send('answer', { ...good, step: '../1' })],
    [400, send('start', { listener: 'x'.repeat(81) })],
    [413, send('answer', { ...good, padding: 'x'.repeat(2 ** 20) })],
    [422, send('answer', answerTo(step, 7))],
    [422, send('answer', { ...good, reply: { ...good.reply, heardSeconds: [0, 0, 1] } })],
    [409, send('answer', { ...good, step: 2 })],
    [409, send('decline', {})],
    [404, send('sound/2/0')],
    [404, other('answer', good)],
    [401, listener(() => url, '../../outside')('start', { listener: '' })],
    [404, fetch(`${url}${begun.id}.result.json`)],
    [404, fetch(`${url}assets/editor.js`)],
  ];
  expect(await Promise.all(refusals.map(async ([, response]) => (await response).status))).toEqual(
    refusals.map(([status]) => status),
  );
  const [climbing] = await once(
    request(url, { path: '/../abx.phasebrush-test' }).end(),
    'response',
  );
  expect(climbing.resume().statusCode).toBe(404);
  expect(await (await listener(() => url, begun.id.padEnd(32, '0'))('sitting')).json()).toBeNull();
  expect(stored('guarded')[0].answers).toEqual([]);

  await Promise.all([say('answer', good), say('answer', good)]);
  ({ step } = await say('answer', answerTo(step, 1)));
  expect(stored('guarded')[0].answers).toMatchObject([{ choice: 'reference' }]);
  while (step) ({ step } = await say('answer', answerTo(step)));
  expect(seen.join()).not.toMatch(/good|poor|reference|order/i);

  await other('start', { listener: 'Declines' });
  expect(stored('guarded')).toHaveLength(2);
  await other('decline', {});
  expect(fs.readdirSync(at('guarded'))).toEqual([`${begun.id}.result.json`]);
});

test('results name a damaged file, count a copy once, and do not mix tests', () => {
  const [abx, mushra] = ['abx', 'mushra'].map((method) =>
    join(process.cwd(), `experiments/listening/fixtures/made-up-${method}-version-1.json`),
  );
  write('broken.json', '{"format":"phasebrush-test-result"');
  const { status, stdout, stderr } = installation.run([
    'study',
    'results',
    mushra,
    mushra,
    'broken.json',
    '--csv',
  ]);
  expect(stdout).toContain('\r\nMade-up ratings,overall,,PGHI,variant,-30,1,85,,,85,82.5,87.5,2,');
  expect(stderr).toMatch(/counts once[^]*broken.json.*cut short/);
  expect(status).not.toBe(0);
  expect(installation.run(['study', 'results', abx, mushra]).stderr).toMatch(/different tests/);
});

test('given its test, a released result loses the anchor that was the reference itself', () => {
  const stem = join(process.cwd(), 'experiments/listening/fixtures/version-1-mushra');
  const { stdout } = installation.run([
    'study',
    'results',
    `${stem}.result.json`,
    `${stem}.phasebrush-test`,
    '--csv',
  ]);
  expect(stdout).toContain(',overall,,7 kHz anchor,anchor,,1,60,');
});

test('algorithms are compared on a plain folder of sounds', () => {
  for (const seed of [1, 2]) write(`plain/take${seed}.wav`, wav(seed));
  const make = (...flags) => installation.run(['study', 'make', 'plain', '-o', 'p.zip', ...flags]);
  expect(make().stderr).toMatch(/--algorithms/);
  expect(
    JSON.parse(make('--algorithms', 'pghi', '--method', 'abx', '--json').stdout),
  ).toMatchObject({
    items: ['take1', 'take2'],
    conditions: ['Reference', 'PGHI'],
  });
});

test('a test file is not taken for its results', () => {
  const run = installation.run(['study', 'results', 'abx.phasebrush-test']);
  expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/holds no answers/)]);
});
