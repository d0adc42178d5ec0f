import { toDb } from '../../dsp/decibels.ts';
import { clicksIn } from '../../dsp/restoration/clicks/declick.ts';
import { clickMargin } from '../../dsp/restoration/clicks/scales.ts';
import { allChannels } from '../steps/piece.ts';
import { joinChannels } from './channels.ts';
import type { Finder, Problem } from './problem.ts';

/** Finds what Declick would mend at its usual sensitivity. */
export const clickFinder: Finder<Problem[]> = {
  margin: ({ sampleRate }) => clickMargin(sampleRate),
  measure: (input, span) =>
    allChannels(input).flatMap((channel) =>
      clicksIn(input, channel, span).map(({ start, end, peak }): Problem => ({
        kind: 'click',
        startSeconds: start / input.sampleRate,
        endSeconds: end / input.sampleRate,
        channel,
        levelDb: toDb(peak),
      })),
    ),
  conclude: (measurements, { channelCount }) =>
    joinChannels(
      measurements.flat(),
      channelCount,
      (first, other) => other.startSeconds < first.endSeconds,
    ),
};
