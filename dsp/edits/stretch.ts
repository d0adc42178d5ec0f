import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface StretchEdit extends EditBase {
  kind: 'stretch';
}

export const stretch: EditKind<StretchEdit> = {
  label: 'Stretch',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Stretch is not available yet.');
  },
};
