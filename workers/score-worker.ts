import { score } from '../document/library/score.ts';
import { messageOf } from '../dsp/input-error.ts';
import type { ScoreReply, ScoreRequest } from './score-messages.ts';

function replyTo({ reference, sound, align }: ScoreRequest): ScoreReply {
  try {
    return { scores: score(reference, sound, { align }) };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}

addEventListener('message', ({ data }: MessageEvent<ScoreRequest>) => postMessage(replyTo(data)));
