import { messageOf } from '../dsp/input-error.ts';
import type { SoundReader } from '../dsp/sound.ts';
import { JOBS, prepareJob, type Report } from './jobs.ts';
import { buffersOf, type JobReply, type JobRequest } from './messages.ts';
import { storedSoundReader } from './stored-sound-reader.ts';

type Job = (source: SoundReader, task: JobRequest['task'], report: Report<unknown>) => unknown;

function reply(message: JobReply): void {
  postMessage(message, buffersOf(message));
}

addEventListener('message', async ({ data: { name, source, task } }: MessageEvent<JobRequest>) => {
  const report: Report<unknown> = (progress, output) =>
    reply({ type: 'partial', progress, output });
  try {
    await prepareJob({ name, source, task });
    reply({
      type: 'done',
      output: await (JOBS[name] as Job)(storedSoundReader(source), task, report),
    });
  } catch (thrown) {
    reply({ type: 'failed', message: messageOf(thrown) });
  }
});
