import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface SprayEdit extends EditBase {
  kind: 'spray';
}

export const spray: EditKind<SprayEdit> = {
  label: 'Noise spray',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Noise spray is not available yet.');
  },
};
