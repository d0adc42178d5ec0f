import { Bandage } from 'lucide-react';
import { offerRepair } from '../repair.ts';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const heal: Tool = {
  label: 'Heal',
  help: 'Paint over a click, a dropout or a beep to fill it in from its surroundings.',
  icon: Bandage,
  shortcut: 'j',
  group: 'Repair',
  cursor: 'crosshair',
  options: brushOptions(20, 20),
  onChoose: offerRepair,
  begin(pointer, context) {
    const stroke = beginStroke(pointer, context, (region) => ({
      kind: 'heal',
      borrows: true,
      enabled: true,
      channel: context.channel,
      region,
    }));
    return {
      ...stroke,
      finish() {
        stroke.finish?.();
        offerRepair();
      },
    };
  },
};
