import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface CopyEdit extends EditBase {
  kind: 'copy';
}

export const copy: EditKind<CopyEdit> = {
  label: 'Copy',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Copy is not available yet.');
  },
};
