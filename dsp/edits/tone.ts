import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface ToneEdit extends EditBase {
  kind: 'tone';
}

export const tone: EditKind<ToneEdit> = {
  label: 'Tone',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Tone is not available yet.');
  },
};
