import type { EditBase, EditKind } from '../kind.ts';
import type { Region } from '../region.ts';
import { ALL_FRAMES } from '../sheet.ts';

export interface HealEdit extends EditBase {
  kind: 'heal';
  region: Region;
}

export const heal: EditKind<HealEdit> = {
  label: 'Heal',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Heal is not available yet.');
  },
};
