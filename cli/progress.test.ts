import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withProgress } from './progress.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function outputOfQuarterDone(afterMs: number, isTTY: boolean) {
  const write = vi.fn();
  const work = async (onProgress: (fraction: number) => void) => {
    vi.advanceTimersByTime(afterMs);
    onProgress(0.25);
  };
  await withProgress('Rebuilding', work, { isTTY, write });
  return write.mock.calls.join('');
}

test('a terminal shows the share done and the time left, and is clean afterwards', async () => {
  expect(await outputOfQuarterDone(2000, true)).toBe('\r\x1b[KRebuilding: 25%, 6 s left\r\x1b[K');
});

test('a pipe gets no progress, and neither does brief work', async () => {
  expect(await outputOfQuarterDone(2000, false)).toBe('');
  expect(await outputOfQuarterDone(100, true)).toBe('');
});
