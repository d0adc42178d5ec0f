import type { LiveMethod } from './controls.ts';
import type { LiveReport } from './report.ts';

const STEPS: Record<LiveMethod, { name: string; cheaper: LiveMethod | null }> = {
  hybrid: { name: 'the hybrid', cheaper: 'rtpghi1' },
  rtisi: { name: 'RTISI-LA', cheaper: 'rtpghi1' },
  rtpghi1: { name: 'RTPGHI (1)', cheaper: 'spsi' },
  rtpghi0: { name: 'RTPGHI (0)', cheaper: 'spsi' },
  spsi: { name: 'SPSI', cheaper: 'bypass' },
  random: { name: 'random phase', cheaper: 'bypass' },
  zero: { name: 'zero phase', cheaper: 'bypass' },
  bypass: { name: 'bypass', cheaper: null },
};

/** What to do when `running` is too slow. It may already be standing in for `chosen`. */
export function fallbackFrom(chosen: LiveMethod, running: LiveMethod): LiveReport['fallback'] {
  const to = STEPS[running].cheaper;
  if (!to) return null;
  const reason =
    `This device could not keep up with ${STEPS[chosen].name}, so you hear ${STEPS[to].name}. ` +
    'Close other programs and choose it again.';
  return { from: chosen, to, reason };
}
