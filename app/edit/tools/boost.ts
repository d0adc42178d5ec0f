import { Sun } from 'lucide-react';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const boost: Tool = {
  label: 'Boost',
  help: 'Paint over a sound to make it louder.',
  icon: Sun,
  shortcut: 'b',
  group: 'Paint',
  cursor: 'crosshair',
  options: [
    ...brushOptions(40, 70),
    {
      key: 'gainDb',
      label: 'Gain',
      help: 'The gain that one stroke adds in the middle of the brush.',
      min: 1,
      max: 36,
      initial: 9,
      unit: 'dB',
    },
  ],
  begin: (pointer, context) =>
    beginStroke(pointer, context, (region) => ({
      kind: 'gain',
      enabled: true,
      channel: context.channel,
      region,
      gainDb: context.options.gainDb,
    })),
};
