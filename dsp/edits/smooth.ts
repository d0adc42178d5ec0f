import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface SmoothEdit extends EditBase {
  kind: 'smooth';
}

export const smooth: EditKind<SmoothEdit> = {
  label: 'Smooth',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Smooth is not available yet.');
  },
};
