import { useEffect, useState } from 'react';
import type { Host } from '../../../../app/compare/listening/host.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import type { Sound } from '../../../../dsp/sound.ts';

/** Fetches `count` voices of a step, from `first` on. Until they are all there, `notice` says why. */
export function useSounds(
  host: Host,
  step: number,
  first: number,
  count: number,
): { sounds?: Sound[]; notice?: string } {
  const key = `${step} ${first}`;
  const [outcome, setOutcome] = useState<{ key: string; sounds?: Sound[]; notice?: string }>();
  useEffect(() => {
    let isWanted = true;
    Promise.all(Array.from({ length: count }, (_, at) => host.sound(step, first + at))).then(
      (sounds) => isWanted && setOutcome({ key, sounds }),
      (thrown) => isWanted && setOutcome({ key, notice: `No sound came. ${messageOf(thrown)}` }),
    );
    return () => void (isWanted = false);
  }, [host, step, first, count, key]);
  return outcome?.key === key ? outcome : { notice: 'Loading the sounds…' };
}
