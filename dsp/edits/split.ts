import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface SplitEdit extends EditBase {
  kind: 'split';
  tonalDb: number;
  percussiveDb: number;
}

export function splitEdit(keep: 'tonal' | 'percussive'): SplitEdit {
  const [tonalDb, percussiveDb] = keep === 'tonal' ? [0, -60] : [-60, 0];
  return { kind: 'split', enabled: true, channel: null, tonalDb, percussiveDb };
}

export const split: EditKind<SplitEdit> = {
  label: 'Tonal and percussive',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Tonal and percussive is not available yet.');
  },
};
