/** The script of every thread in the pool. It is built as thread.js, beside the command. */
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../dsp/input-error.ts';
import { JOBS } from './jobs.ts';
import type { JobReply, JobRequest } from './pool.ts';

async function answer({ name, args }: JobRequest): Promise<JobReply> {
  try {
    return { result: await Reflect.apply(JOBS[name], null, args) };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}

parentPort?.on('message', async (request: JobRequest) =>
  parentPort?.postMessage(await answer(request)),
);
