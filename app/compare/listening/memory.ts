import * as v from 'valibot';
import {
  blankReply,
  fitsStep,
  replySchema,
  type Reply,
} from '../../../experiments/listening/reply.ts';
import type { Step } from '../../../experiments/listening/step.ts';
import { deviceStorage } from '../../web-storage.ts';

const replyKey = (sittingId: string): string => `phasebrush-reply:${sittingId}`;

/** What the listener has done so far in the step in hand. */
export function rememberReply(sittingId: string, step: number, reply: Reply): void {
  deviceStorage.setJson(replyKey(sittingId), { step, reply });
}

export function forgetReply(sittingId: string): void {
  deviceStorage.remove(replyKey(sittingId));
}

export function recallReply(sittingId: string, step: Step): Reply {
  const stored = deviceStorage.getJson(replyKey(sittingId));
  const isOwn = v.is(v.object({ step: v.literal(step.index), reply: replySchema }), stored);
  return isOwn && fitsStep(step, stored.reply) ? stored.reply : blankReply(step);
}
