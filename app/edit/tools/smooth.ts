import { Droplet } from 'lucide-react';
import type { StrokeRegion } from '../../../document/edits/region.ts';
import { WIDEST_SPREAD } from '../../../document/edits/smooth.ts';
import { fromScale, toScale } from '../../../dsp/frequency-scale.ts';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

const [BOTH, TIME, FREQUENCY] = [0, 1, 2];

/** The blur reaches half the brush's radius, so it looks alike at any zoom. */
function spreadOf(region: StrokeRegion, along: number): typeof WIDEST_SPREAD {
  const { points, scale, radiusSeconds, radiusOnScale } = region;
  const { hertz } = points[0];
  const spreadHz = fromScale(scale, toScale(scale, hertz) + radiusOnScale / 2) - hertz;
  const spreadMs = (1000 * radiusSeconds) / 2;
  return {
    spreadMs: along === FREQUENCY ? 0 : Math.min(Math.ceil(spreadMs), WIDEST_SPREAD.spreadMs),
    spreadHz: along === TIME ? 0 : Math.min(Math.ceil(spreadHz), WIDEST_SPREAD.spreadHz),
  };
}

export const smooth: Tool = {
  label: 'Smooth',
  help: 'Paint over clicks, whistles or hard edges to blur them into their surroundings.',
  icon: Droplet,
  shortcut: 'u',
  group: 'Paint',
  cursor: 'crosshair',
  options: [
    ...brushOptions(40, 50),
    {
      key: 'strength',
      label: 'Strength',
      help: 'How much of the sound one stroke replaces by its blurred copy.',
      min: 1,
      max: 100,
      initial: 100,
      unit: '%',
    },
    {
      type: 'choice',
      key: 'along',
      label: 'Along',
      help: 'A blur along time softens clicks and keeps tones; along frequency, the opposite.',
      choices: [
        { value: BOTH, label: 'Both' },
        { value: TIME, label: 'Time' },
        { value: FREQUENCY, label: 'Frequency' },
      ],
      initial: BOTH,
    },
  ],
  begin: (pointer, context) =>
    beginStroke(pointer, context, (region) => ({
      kind: 'smooth',
      enabled: true,
      channel: context.channel,
      region,
      strength: context.options.strength / 100,
      ...spreadOf(region, context.options.along),
    })),
};
