import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface MixEdit extends EditBase {
  kind: 'mix';
}

export const mix: EditKind<MixEdit> = {
  label: 'Mix',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Mix is not available yet.');
  },
};
