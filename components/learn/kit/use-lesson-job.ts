import { useEffect, useState } from 'react';
import { isSameInput, LessonRunner } from '../../../app/learn/lesson-runner.ts';
import type { JobInput, JobName, JobOutput } from '../../../experiments/lessons/jobs.ts';

export interface LessonJob<Output> {
  /** The newest that has arrived, which while `busy` belongs to an earlier input. */
  output: Output | null;
  busy: boolean;
  error: string | null;
}

/**
 * Runs a job of `experiments/lessons/jobs.ts` in a worker whenever the input changes. The input may
 * be a fresh literal: typed arrays are compared by identity, all else by value. Null waits.
 */
export function useLessonJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | null,
): LessonJob<JobOutput<Name>> {
  const [asked, setAsked] = useState(input);
  if (!isSameInput(asked, input)) setAsked(input);

  const [last, setLast] = useState<{ input: unknown; output?: unknown; error?: string }>();
  const [runner] = useState(() => new LessonRunner((input, reply) => setLast({ input, ...reply })));
  useEffect(() => {
    if (asked !== null) runner.run({ name, input: asked });
  }, [runner, name, asked]);
  useEffect(() => () => runner.close(), [runner]);

  return {
    output: (last?.output ?? null) as JobOutput<Name> | null,
    busy: !last || last.input !== asked,
    error: last?.error ?? null,
  };
}
