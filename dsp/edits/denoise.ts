import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface DenoiseEdit extends EditBase {
  kind: 'denoise';
}

export const denoise: EditKind<DenoiseEdit> = {
  label: 'Denoise',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Denoise is not available yet.');
  },
};
