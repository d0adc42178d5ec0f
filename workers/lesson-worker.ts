import { messageOf } from '../dsp/input-error.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { LESSON_JOBS } from '../experiments/lessons/jobs.ts';
import type { LessonReply, LessonRequest } from './lesson-messages.ts';
import { storedSoundReader } from './stored-sound-reader.ts';

const kernels = defaultKernels();
const reply = (message: LessonReply): void => postMessage(message);

onmessage = ({ data: { name, input, source } }: MessageEvent<LessonRequest>) => {
  try {
    const whole = source ? { ...(input as object), source: storedSoundReader(source) } : input;
    // The output may lie in the kernels' memory, so it is sent before that is given back.
    kernels.scoped(() => reply({ output: LESSON_JOBS[name](whole as never, kernels) }));
  } catch (thrown) {
    reply({ error: messageOf(thrown) });
  }
};
