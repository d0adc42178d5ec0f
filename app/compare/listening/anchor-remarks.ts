import { ANCHOR_CUTOFFS_HZ, isAnchorPointless } from '../../../experiments/listening/anchors.ts';
import type { ListeningTest } from '../../../experiments/listening/test-file.ts';

export const anchorId = (cutoffHz: number): string => `anchor-${cutoffHz}`;

/** A sentence for each anchor that a low sample rate makes pointless. */
export function anchorRemarks({ description, audio }: ListeningTest): string[] {
  if (description.method !== 'mushra') return [];
  return ANCHOR_CUTOFFS_HZ.flatMap((cutoffHz) => {
    const names = description.sounds
      .filter((_, sound) => isAnchorPointless(cutoffHz, audio[sound][0].sampleRate))
      .map(({ name }) => `“${name}”`);
    if (names.length === 0) return [];
    const isThere = description.conditions.some(({ id }) => id === anchorId(cutoffHz));
    return (
      `The sample rate of ${names.join(', ')} is too low for the ${cutoffHz / 1000} kHz anchor, ` +
      `which ${isThere ? 'equals the reference there' : 'is left out'}.`
    );
  });
}
