import { messageOf } from '../dsp/input-error.ts';
import { prepareItem, type ItemTask } from '../experiments/listening/making/prepare-item.ts';
import type { StudyReply } from './study-messages.ts';

// Prepares the items of a listening test, one for each message.
addEventListener('message', ({ data: task }: MessageEvent<ItemTask>) => {
  try {
    postMessage({ item: prepareItem(task) } satisfies StudyReply);
  } catch (thrown) {
    postMessage({ refusal: messageOf(thrown) } satisfies StudyReply);
  }
});
