import { createStore } from 'zustand';
import {
  advanced,
  resultOf,
  standingOf,
  startSitting,
  voicesOf,
  type Sitting,
} from '../../../experiments/listening/sitting.ts';
import { introductionOf } from '../../../experiments/listening/step.ts';
import type { ListeningTest, TestResult } from '../../../experiments/listening/test-record.ts';
import { newSecret, type Host, type HostState } from './host.ts';

export const NOT_KEPT =
  'The browser’s storage is full or unavailable, so a reload or closing the test loses your answers. Finish in one go, and save the result.';

interface Keeper {
  /** Rejects if the sitting would not outlast a reload. */
  keep(sitting: Sitting | null): Promise<void>;
  onFinish?(result: TestResult): void;
}

const random = (): number => crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32;

/** Runs a test whose file is in this browser. */
export function localHost(test: ListeningTest, resumed: Sitting | null, keeper: Keeper): Host {
  const { description } = test;
  let sitting = resumed;
  const stateNow = (): HostState => ({
    standing: sitting && standingOf(test, sitting),
    toHandIn: sitting?.finishedAt ? resultOf(description, sitting) : undefined,
  });
  const state = createStore(stateNow);

  async function change(next: Sitting | null): Promise<void> {
    sitting = next;
    const kept = keeper.keep(next);
    state.setState(stateNow());
    await kept.catch(() => state.setState({ trouble: NOT_KEPT }));
  }
  return {
    introduction: introductionOf(description),
    state,
    start: (listener) =>
      change(startSitting(description, { id: newSecret(), listener }, random, new Date())),
    async answer(step, reply) {
      if (sitting?.progress.done !== step) return;
      const next = advanced(test, sitting, reply, random, new Date());
      if (next.finishedAt) keeper.onFinish?.(resultOf(description, next));
      await change(next);
    },
    async sound(step, voice) {
      if (sitting?.progress.done !== step) throw new Error('That page is over.');
      return voicesOf(test, sitting)[voice];
    },
    decline: () => change(null),
    leave: () => void change(null),
  };
}
