import { Worker } from 'node:worker_threads';
import { messageOf } from '../../dsp/input-error.ts';
import type { Jobs } from './jobs.ts';

export interface JobRequest {
  name: keyof Jobs;
  args: unknown[];
}

export type JobReply = { result: unknown } | { failure: string };

interface PendingJob {
  request: JobRequest;
  settle(reply: JobReply): void;
}

const THREAD_SCRIPT = new URL(/* @vite-ignore */ './thread.js', import.meta.url);

const spares = new Set<Worker>();

/** Lets threads load their code before a pool needs them. Until then they keep no process alive. */
export function startThreadsAhead(count: number): void {
  while (spares.size < count) {
    const thread = new Worker(THREAD_SCRIPT);
    // The pool starts another in place of one that has failed, and reports the fault then.
    thread.on('error', () => spares.delete(thread)).unref();
    spares.add(thread);
  }
}

/**
 * Runs the jobs of jobs.ts in the order they are asked for, on up to `size` threads that start when
 * there is work for them. A job that throws fails alone. A thread that crashes fails every job.
 */
export class ThreadPool {
  readonly #size: number;
  readonly #script: URL;
  /** Each thread, with the job that it is on. */
  readonly #threads = new Map<Worker, PendingJob | null>();
  readonly #waiting: PendingJob[] = [];
  /** Why no more jobs are taken. */
  #failure: string | null = null;

  constructor(size: number, script = THREAD_SCRIPT) {
    this.#size = size;
    this.#script = script;
  }

  async run<Name extends keyof Jobs>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.#failure) throw new Error(this.#failure);
    const reply = await new Promise<JobReply>((settle) => {
      this.#waiting.push({ request: { name, args }, settle });
      this.#dispatch();
    });
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.result as Awaited<ReturnType<Jobs[Name]>>;
  }

  /** Ends the threads, which would otherwise keep the process alive. Unfinished jobs fail. */
  async close(): Promise<void> {
    this.#failAll('The threads were closed.');
    await Promise.all([...this.#threads.keys()].map((thread) => thread.terminate()));
  }

  #dispatch(): void {
    if (this.#waiting.length === 0) return;
    try {
      const thread = this.#freeThread();
      if (!thread) return;
      const [job] = this.#waiting.splice(0, 1);
      this.#threads.set(thread, job);
      thread.postMessage(job.request);
    } catch (thrown) {
      this.#crash(messageOf(thrown));
    }
  }

  #freeThread(): Worker | null {
    for (const [thread, job] of this.#threads) if (!job) return thread;
    return this.#threads.size < this.#size ? this.#startThread() : null;
  }

  #startThread(): Worker {
    const [thread = new Worker(this.#script)] = spares;
    spares.delete(thread);
    thread.ref();
    thread.on('message', (reply: JobReply) => {
      this.#threads.get(thread)?.settle(reply);
      this.#threads.set(thread, null);
      this.#dispatch();
    });
    thread.on('error', (thrown) => this.#crash(messageOf(thrown)));
    thread.on('exit', (status) => this.#crash(`exit status ${status}`));
    return thread;
  }

  #crash(cause: string): void {
    this.#failAll(`A thread crashed (${cause}). Try again with --threads 1.`);
  }

  #failAll(reason: string): void {
    const failure = (this.#failure ??= reason);
    for (const job of [...this.#threads.values(), ...this.#waiting.splice(0)]) {
      job?.settle({ failure });
    }
  }
}
