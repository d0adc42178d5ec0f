import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface PitchEdit extends EditBase {
  kind: 'pitch';
}

export const pitch: EditKind<PitchEdit> = {
  label: 'Pitch',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Pitch is not available yet.');
  },
};
