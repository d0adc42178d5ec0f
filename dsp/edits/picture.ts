import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface PictureEdit extends EditBase {
  kind: 'picture';
}

export const picture: EditKind<PictureEdit> = {
  label: 'Picture',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Picture is not available yet.');
  },
};
