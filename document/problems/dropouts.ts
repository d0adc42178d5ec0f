import { dropoutMargin, dropoutsIn } from '../../dsp/restoration/dropouts.ts';
import type { HealEdit } from '../edits/heal/heal.ts';
import { allChannels } from '../steps/piece.ts';
import { joinChannels } from './channels.ts';
import type { Finder, Problem } from './problem.ts';

/** The channels' dropouts are one if their ends are this close. */
const TOGETHER_SECONDS = 0.001;

export const dropoutFinder: Finder<Problem[]> = {
  margin: ({ sampleRate }) => dropoutMargin(sampleRate),
  measure: (input, span) =>
    allChannels(input).flatMap((channel) =>
      dropoutsIn(input, channel, span).map(({ start, end }): Problem => ({
        kind: 'dropout',
        startSeconds: start / input.sampleRate,
        endSeconds: end / input.sampleRate,
        channel,
      })),
    ),
  conclude: (measurements, { channelCount }) =>
    joinChannels(
      measurements.flat(),
      channelCount,
      (first, other) =>
        other.startSeconds - first.startSeconds < TOGETHER_SECONDS &&
        Math.abs(other.endSeconds - first.endSeconds) < TOGETHER_SECONDS,
    ),
};

export function healOfDropout(
  { startSeconds, endSeconds, channel }: Problem,
  sampleRate: number,
): HealEdit {
  const band = { lowHz: 0, highHz: sampleRate / 2, featherSeconds: 0, featherHz: 0 };
  const region = { shape: 'box', startSeconds, endSeconds, ...band } as const;
  return { kind: 'heal', enabled: true, channel, region, borrows: true };
}
