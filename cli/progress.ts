import type { WriteStream } from 'node:tty';

/** Work that ends sooner shows nothing, and the estimate has time to settle. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/**
 * Runs `work` with its progress on one line of a terminal, which is erased afterwards.
 * Pipes and log files get nothing.
 */
export async function withProgress<Result>(
  label: string,
  work: (onProgress: (fraction: number) => void) => Promise<Result>,
  stream: Pick<WriteStream, 'isTTY' | 'write'> = process.stderr,
): Promise<Result> {
  const started = performance.now();
  let drawnAt: number | null = null;

  function draw(fraction: number): void {
    const elapsed = performance.now() - started;
    if (!stream.isTTY || elapsed < (drawnAt === null ? QUIET_MS : drawnAt + REDRAW_MS)) return;
    drawnAt = elapsed;
    const seconds = Math.ceil((elapsed / 1000) * (1 / fraction - 1));
    const left = seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
    stream.write(`${ERASE_LINE}${label}: ${Math.floor(100 * fraction)}%, ${left} left`);
  }

  try {
    return await work(draw);
  } finally {
    if (drawnAt !== null) stream.write(ERASE_LINE);
  }
}
