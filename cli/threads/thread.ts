/** The script of every thread in the pool. It is built as thread.js, beside the command. */
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../dsp/input-error.ts';
import { JOBS } from './jobs.ts';
import type { JobReply, JobRequest } from './pool.ts';

function answer({ name, args }: JobRequest): JobReply {
  try {
    return { result: Reflect.apply(JOBS[name], null, args) };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}

parentPort?.on('message', (request: JobRequest) => parentPort?.postMessage(answer(request)));
