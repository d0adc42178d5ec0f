import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerPool } from './worker-pool.ts';

let workers, pool;
const never = new AbortController().signal;
const finish = (worker, output) => worker.onmessage({ data: { type: 'done', output } });
const crash = (worker) => worker.onerror({ message: 'out of memory', preventDefault() {} });

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  pool = new WorkerPool(1, () => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
});
afterEach(() => vi.useRealTimers());

test('jobs take turns on one worker', async () => {
  const jobs = [pool.run('first', never), pool.run('second', never)];
  expect(workers[0].postMessage.mock.calls).toEqual([['first', []]]);
  finish(workers[0], 1);
  finish(workers[0], 2);
  expect(await Promise.all(jobs)).toEqual([1, 2]);
  expect(workers).toHaveLength(1);
});

test('a costly request is not made for a job that is cancelled while it waits', async () => {
  const controller = new AbortController();
  const pack = vi.fn(() => ['costly', []]);
  const [first, waiting] = [pool.run('first', never), pool.run(pack, controller.signal)];
  controller.abort();
  finish(workers[0], 1);
  await Promise.allSettled([first, waiting]);
  expect(pack).not.toHaveBeenCalled();
});

test('a request that cannot be made fails alone, and frees its worker', async () => {
  const tooLarge = () => {
    throw new RangeError('out of memory');
  };
  await expect(pool.run(tooLarge, never)).rejects.toThrow(/out of memory/);
  const next = pool.run('next', never);
  finish(workers[0], 'done');
  expect(await next).toBe('done');
});

test('a cancelled job that runs on loses its worker, and the next job gets a new one', async () => {
  const controller = new AbortController();
  const cancelled = pool.run('long', controller.signal);
  const next = pool.run('next', never);
  controller.abort();
  await expect(cancelled).rejects.toThrow(/abort/);
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  finish(workers[1], 'done');
  expect(await next).toBe('done');
});

test('a job whose worker crashes runs again on a new one', async () => {
  const job = pool.run('job', never);
  crash(workers[0]);
  finish(workers[1], 'done');
  expect(await job).toBe('done');
});

test('a job that crashes every worker fails with the cause', async () => {
  const job = pool.run('job', never);
  for (const index of [0, 1, 2]) crash(workers[index]);
  await expect(job).rejects.toThrow(/out of memory/);
});
