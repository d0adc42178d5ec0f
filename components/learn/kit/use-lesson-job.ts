import { useEffect, useState } from 'react';
import { isSameInput, LessonRunner } from '../../../app/learn/lesson-runner.ts';
import type { Kernels } from '../../../dsp/kernels/kernels.ts';

interface LessonJob<Output> {
  /** The newest that has arrived, which while `busy` belongs to an earlier input. */
  output: Output | null;
  busy: boolean;
  error: string | null;
}

/**
 * Runs `name(input, kernels)` of `experiments/lessons/FILE.ts` in a worker whenever the input changes.
 * The input may be a fresh literal: typed arrays are compared by identity, all else by value.
 * Null waits.
 *
 *     import type { swapPhase } from '../../experiments/lessons/why-phase.ts';
 *     const job = useLessonJob<typeof swapPhase>('why-phase', 'swapPhase', sound && { sound });
 */
export function useLessonJob<Job extends (input: never, kernels: Kernels) => unknown>(
  file: string,
  name: string,
  input: Parameters<Job>[0] | null,
): LessonJob<ReturnType<Job>> {
  const [asked, setAsked] = useState(input);
  if (!isSameInput(asked, input)) setAsked(input);

  const [last, setLast] = useState<{ input: unknown; output?: unknown; error?: string }>();
  const [runner] = useState(() => new LessonRunner((input, reply) => setLast({ input, ...reply })));
  useEffect(() => {
    if (asked !== null) runner.run({ file, name, input: asked });
  }, [runner, file, name, asked]);
  useEffect(() => () => runner.close(), [runner]);

  return {
    output: (last?.output ?? null) as ReturnType<Job> | null,
    busy: !last || last.input !== asked,
    error: last?.error ?? null,
  };
}
