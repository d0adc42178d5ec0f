import type { JobName, JobReply, JobRequest, OutputOf, PartialOf } from '../../workers/messages.ts';

/** A request, and those of its buffers that move to the worker without a copy. */
type Parcel<Name extends JobName = JobName> = [request: JobRequest<Name>, moved: ArrayBuffer[]];

interface Job {
  pack(): Parcel;
  signal: AbortSignal;
  onPartial?(progress: number, output: unknown): void;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
  crashes: number;
}

/** A cancelled job that ends within this time costs less than starting a new worker. */
const GRACE_MS = 400;
const MOST_CRASHES = 2;

let retries = 0;

function spawnJobWorker(isRetry: boolean): Worker {
  const address = String(new URL('../../workers/job-worker.ts', import.meta.url));
  // Offline, WebKit can fail again and again to load a worker under an address that it has seen.
  return new Worker(isRetry ? `${address}?retry=${++retries}` : address, { type: 'module' });
}

/** Runs jobs in order of arrival on workers that start when needed and are replaced if they die. */
export class WorkerPool {
  private readonly idle: Worker[] = [];
  private readonly waiting: Job[] = [];
  private busy = 0;

  constructor(
    readonly size: number,
    private readonly spawn: (isRetry: boolean) => Worker = spawnJobWorker,
  ) {}

  /**
   * Rejects at once when `signal` aborts, and never reports anything after that. A request that is
   * costly to make can be a function, which is called only as a worker takes the job.
   */
  run<Name extends JobName>(
    request: JobRequest<Name> | (() => Parcel<Name>),
    signal: AbortSignal,
    onPartial?: (progress: number, output: PartialOf<Name>) => void,
  ): Promise<OutputOf<Name>> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason), { once: true });
      const pack = typeof request === 'function' ? request : (): Parcel => [request, []];
      this.waiting.push({ pack, signal, onPartial, resolve, reject, crashes: 0 });
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.busy < this.size) {
      const job = this.waiting.shift();
      if (!job) return;
      if (!job.signal.aborted) this.start(job, this.idle.pop() ?? this.spawn(job.crashes > 0));
    }
  }

  private start(job: Job, worker: Worker): void {
    let graceTimer: ReturnType<typeof setTimeout> | undefined;
    const onAbort = (): void => void (graceTimer = setTimeout(() => finish(false), GRACE_MS));
    const finish = (reusable: boolean): void => {
      clearTimeout(graceTimer);
      job.signal.removeEventListener('abort', onAbort);
      worker.onmessage = worker.onerror = null;
      if (reusable) this.idle.push(worker);
      else worker.terminate();
      this.busy--;
      this.dispatch();
    };

    worker.onmessage = ({ data: reply }: MessageEvent<JobReply>) => {
      if (reply.type === 'partial') {
        if (!job.signal.aborted) job.onPartial?.(reply.progress, reply.output);
        return;
      }
      if (reply.type === 'done') job.resolve(reply.output);
      else job.reject(new Error(reply.message));
      finish(reply.type === 'done');
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (++job.crashes <= MOST_CRASHES) this.waiting.unshift(job);
      else job.reject(new Error(`A worker kept crashing (${event.message ?? 'it did not load'}).`));
      finish(false);
    };
    job.signal.addEventListener('abort', onAbort);
    this.busy++;
    try {
      worker.postMessage(...job.pack());
    } catch (thrown) {
      job.reject(thrown);
      finish(true);
    }
  }
}
