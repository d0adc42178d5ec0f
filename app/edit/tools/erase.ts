import { Eraser } from 'lucide-react';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const erase: Tool = {
  label: 'Erase',
  help: 'Paint over a sound to take it away.',
  icon: Eraser,
  shortcut: 'e',
  group: 'Paint',
  cursor: 'crosshair',
  options: [
    ...brushOptions(40, 40),
    {
      key: 'strength',
      label: 'Strength',
      help: 'How much of the magnitude one stroke takes away: 50% is 6 dB, 90% is 20 dB.',
      min: 1,
      max: 100,
      initial: 100,
      unit: '%',
    },
  ],
  begin: (pointer, context) =>
    beginStroke(pointer, context, (region) => ({
      kind: 'erase',
      enabled: true,
      channel: context.channel,
      region,
      strength: context.options.strength / 100,
    })),
};
