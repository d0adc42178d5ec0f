/** Small things that outlast a reload, in a browser that may be set to refuse them. */
import * as v from 'valibot';
import {
  blankReply,
  fitsStep,
  replySchema,
  type Reply,
} from '../../../experiments/listening/reply.ts';
import type { Step } from '../../../experiments/listening/step.ts';

/** Null forgets. Returns whether the browser went along. */
export function remember(key: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

const replyKey = (sittingId: string): string => `phasebrush-reply:${sittingId}`;

/** What the listener has done so far in the step in hand. */
export function rememberReply(sittingId: string, step: number, reply: Reply): void {
  remember(replyKey(sittingId), { step, reply });
}

export function forgetReply(sittingId: string): void {
  remember(replyKey(sittingId), null);
}

export function recallReply(sittingId: string, step: Step): Reply {
  const stored = recall(replyKey(sittingId));
  const isOwn = v.is(v.object({ step: v.literal(step.index), reply: replySchema }), stored);
  return isOwn && fitsStep(step, stored.reply) ? stored.reply : blankReply(step);
}
