import { afterEach, expect, test } from 'vitest';
import { ThreadPool } from './pool.ts';

const SCRIPT = `
  import { parentPort, threadId } from 'node:worker_threads';
  parentPort.on('message', ({ name, args }) => {
    if (name === 'exit') process.exit(3);
    if (name === 'crash') throw new Error('no memory');
    if (name === 'fail') parentPort.postMessage({ failure: 'Bad input.' });
    else parentPort.postMessage({ result: { threadId, double: 2 * args[0] } });
  });`;

let pool;
const startPool = (size: number) =>
  (pool = new ThreadPool(size, new URL(`data:text/javascript,${encodeURIComponent(SCRIPT)}`)));
afterEach(() => pool.close());

test('every job gets its own result, from as many threads as were allowed', async () => {
  startPool(2);
  const results = await Promise.all([1, 2, 3, 4, 5].map((value) => pool.run('double', value)));
  expect(results.map(({ double }) => double)).toEqual([2, 4, 6, 8, 10]);
  expect(new Set(results.map(({ threadId }) => threadId)).size).toBe(2);
});

test('a job that fails leaves the pool working', async () => {
  startPool(1);
  await expect(pool.run('fail')).rejects.toThrow('Bad input.');
  expect(await pool.run('double', 4)).toMatchObject({ double: 8 });
});

test.each([
  ['crash', /crashed \(no memory\)/],
  ['exit', /crashed \(exit status 3\)/],
])("a thread's %s fails its job, those that wait and later ones", async (job, message) => {
  startPool(1);
  const pending = [pool.run(job), pool.run('double', 1)];
  await Promise.all(pending.map((result) => expect(result).rejects.toThrow(message)));
  await expect(pool.run('double', 1)).rejects.toThrow(message);
});
