import { messageOf } from '../dsp/input-error.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { LESSON_JOBS } from '../experiments/lessons/jobs.ts';
import type { LessonReply, LessonRequest } from './lesson-messages.ts';

const kernels = defaultKernels();
const reply = (message: LessonReply): void => postMessage(message);

onmessage = ({ data: { name, input } }: MessageEvent<LessonRequest>) => {
  try {
    // The output may lie in the kernels' memory, so it is sent before that is given back.
    kernels.scoped(() => reply({ output: LESSON_JOBS[name](input as never, kernels) }));
  } catch (thrown) {
    reply({ error: messageOf(thrown) });
  }
};
