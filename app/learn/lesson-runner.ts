import type { JobInput, JobName, JobOutput } from '../../experiments/lessons/jobs.ts';
import type { LessonReply, LessonRequest } from '../../workers/lesson-messages.ts';

/** An outdated job that ends within this time is still shown, so figures follow a dragged slider. */
const GRACE_MS = 1000;

function spawnLessonWorker(): Worker {
  return new Worker(new URL('../../workers/lesson-worker.ts', import.meta.url), { type: 'module' });
}

/** Runs one job at a time on a worker of its own. Of those that wait, only the newest is kept. */
export class LessonRunner {
  private worker: Worker | null = null;
  private running = false;
  private waiting: LessonRequest | null = null;
  private graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly onReply: (input: unknown, reply: LessonReply) => void,
    private readonly spawn: () => Worker = spawnLessonWorker,
  ) {}

  run(request: LessonRequest): void {
    this.waiting = request;
    if (!this.running) return this.startWaiting();
    this.graceTimer ??= setTimeout(() => {
      this.dropWorker();
      this.startWaiting();
    }, GRACE_MS);
  }

  close(): void {
    this.waiting = null;
    this.dropWorker();
    this.startWaiting();
  }

  private dropWorker(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = null;
  }

  private startWaiting(): void {
    const request = this.waiting;
    clearTimeout(this.graceTimer);
    this.graceTimer = undefined;
    this.waiting = null;
    this.running = request !== null;
    if (!request) return;

    const finish = (reply: LessonReply): void => {
      this.startWaiting();
      this.onReply(request.input, reply);
    };
    this.worker ??= this.spawn();
    this.worker.onmessage = ({ data }: MessageEvent<LessonReply>) => finish(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.dropWorker();
      finish({ error: 'The computation stopped. Check the connection, then change a control.' });
    };
    this.worker.postMessage(request);
  }
}

/** Runs one job on a worker that ends with it. */
export async function runLessonJob<Name extends JobName>(
  name: Name,
  input: Omit<JobInput<Name>, 'source'>,
  signal: AbortSignal,
  source?: LessonRequest['source'],
): Promise<JobOutput<Name>> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const runner = new LessonRunner((_, reply) => {
      close();
      if ('error' in reply) reject(new Error(reply.error));
      else resolve(reply.output as JobOutput<Name>);
    });
    function close(): void {
      runner.close();
      signal.removeEventListener('abort', abort);
    }
    function abort(): void {
      close();
      reject(signal.reason);
    }
    signal.addEventListener('abort', abort);
    runner.run({ name, input, source });
  });
}

/** Compares plain data by value, but typed arrays by identity. */
export function isSameInput(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSameInput(value, Reflect.get(b, key)))
  );
}
