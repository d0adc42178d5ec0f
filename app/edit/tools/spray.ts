import { SprayCan } from 'lucide-react';
import { spray as sprayKind } from '../../../document/edits/spray.ts';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const spray: Tool = {
  label: 'Noise spray',
  help: 'Paint noise: breath, wind or hiss, or room tone over a hole.',
  icon: SprayCan,
  shortcut: 'n',
  group: 'Draw',
  cursor: 'crosshair',
  options: [...brushOptions(40, 70), { ...sprayKind.parameters[0], initial: -45 }],
  begin(pointer, context) {
    // Strokes with one seed would add up as one louder noise, 6 dB at a time.
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    return beginStroke(pointer, context, (region) => ({
      kind: 'spray',
      enabled: true,
      channel: context.channel,
      region,
      levelDb: context.options.levelDb,
      seed,
    }));
  },
};
