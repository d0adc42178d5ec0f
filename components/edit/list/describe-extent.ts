import type { Extent } from '../../../app/pictures/edit-extent.ts';

/** With enough decimals to tell the two ends of a short edit apart. */
function describeTimes({ startSeconds, endSeconds, allTimes }: Extent): string {
  if (allTimes) return 'whole length';
  if (startSeconds === endSeconds) return `at ${startSeconds.toFixed(3)} s`;
  const decimals = endSeconds - startSeconds < 0.1 ? 3 : endSeconds < 100 ? 2 : 1;
  return `${startSeconds.toFixed(decimals)}–${endSeconds.toFixed(decimals)} s`;
}

function describeBand({ lowHz, highHz }: Extent): string {
  if (highHz < 10_000) return `${Math.round(lowHz)}–${Math.round(highHz)} Hz`;
  return `${(lowHz / 1000).toFixed(1)}–${(highHz / 1000).toFixed(1)} kHz`;
}

export function describeExtent(extent: Extent): string {
  if (extent.allTimes && extent.allFrequencies) return 'whole sound';
  if (extent.allFrequencies) return describeTimes(extent);
  return `${describeTimes(extent)}, ${describeBand(extent)}`;
}
