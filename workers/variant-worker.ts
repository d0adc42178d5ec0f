import { messageOf } from '../dsp/input-error.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { measureVariant } from '../dsp/variants/measure.ts';
import { buffersOf } from './messages.ts';
import { storedSoundReader } from './stored-sound-reader.ts';
import type { VariantReply, VariantRequest } from './variant-messages.ts';

const REPORT_EVERY_SECONDS = 0.2;
/** Much of a short first run goes on compiling, which would count against whichever came first. */
const RETIME_UNDER_SECONDS = 0.15;

const clockSeconds = (): number => performance.now() / 1000;

function reply(message: VariantReply): void {
  postMessage(message, buffersOf(message));
}

addEventListener('message', ({ data: { source, task } }: MessageEvent<VariantRequest>) => {
  let reportedAt = clockSeconds();
  function report(fraction: number): void {
    if (clockSeconds() - reportedAt < REPORT_EVERY_SECONDS) return;
    reportedAt = clockSeconds();
    reply({ type: 'progress', fraction });
  }
  try {
    const reader = storedSoundReader(source);
    const rendering = measureVariant(defaultKernels(), reader, task, clockSeconds, report);
    if (rendering.seconds < RETIME_UNDER_SECONDS) {
      const again = measureVariant(defaultKernels(), reader, task, clockSeconds);
      rendering.seconds = Math.min(rendering.seconds, again.seconds);
    }
    reply({ type: 'done', rendering });
  } catch (thrown) {
    reply({ type: 'failed', message: messageOf(thrown) });
  }
});
