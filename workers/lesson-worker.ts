/// <reference types="vite/types/importMeta.d.ts" />
import { messageOf } from '../dsp/input-error.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import type { LessonReply, LessonRequest } from './lesson-messages.ts';

type Jobs = Record<string, (input: unknown, kernels: Kernels) => unknown>;

const FILES = import.meta.glob<Jobs>(['../experiments/lessons/*.ts', '!**/*.test.ts'], {
  eager: true,
});

const kernels = defaultKernels();
const reply = (message: LessonReply): void => postMessage(message);

onmessage = ({ data: { file, name, input } }: MessageEvent<LessonRequest>) => {
  try {
    const job = FILES[`../experiments/lessons/${file}.ts`][name];
    // The output may lie in the kernels' memory, so it is sent before that is given back.
    kernels.scoped(() => reply({ output: job(input, kernels) }));
  } catch (thrown) {
    reply({ error: messageOf(thrown) });
  }
};
