import { Brush } from 'lucide-react';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const draw: Tool = {
  label: 'Draw',
  help: 'Paint new sound, even into silence.',
  icon: Brush,
  shortcut: 'd',
  group: 'Draw',
  cursor: 'crosshair',
  options: [
    ...brushOptions(4, 100),
    {
      key: 'levelDb',
      label: 'Level',
      help: 'The level in the middle of the brush, where 0 dB is a full-scale sine.',
      min: -90,
      max: 0,
      initial: -30,
      unit: 'dB',
    },
  ],
  begin: (pointer, context) =>
    beginStroke(pointer, context, (region) => ({
      kind: 'draw',
      enabled: true,
      channel: context.channel,
      region,
      levelDb: context.options.levelDb,
    })),
};
