import { useEffect, useRef, useState } from 'react';
import { makeTest, type DraftItem } from '../../../app/compare/listening/make-test.ts';
import { openNewTest } from '../../../app/compare/listening/open-test.ts';
import { notify } from '../../../app/stores/notices.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import type { Plan } from '../../../experiments/listening/making/design.ts';

interface Making {
  /** From 0 to 1; null while nothing is being made. */
  progress: number | null;
  /** With `listener`, the test opens at its first trial. */
  make(plan: Plan, items: DraftItem[], listener?: string): Promise<void>;
  cancel(): void;
}

/** Makes a test and opens it, unless the component goes first. */
export function useMaking(): Making {
  const [progress, setProgress] = useState<number | null>(null);
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);

  async function make(plan: Plan, items: DraftItem[], listener?: string): Promise<void> {
    job.current = new AbortController();
    const { signal } = job.current;
    setProgress(0);
    try {
      await openNewTest(await makeTest(plan, items, signal, setProgress), listener);
    } catch (thrown) {
      if (!signal.aborted) notify('error', `Could not make the test. ${messageOf(thrown)}`);
    }
    setProgress(null);
  }
  return { progress, make, cancel: () => job.current?.abort() };
}
