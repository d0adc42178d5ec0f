import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface SplitEdit extends EditBase {
  kind: 'split';
}

export const split: EditKind<SplitEdit> = {
  label: 'Tonal and percussive',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Tonal and percussive is not available yet.');
  },
};
