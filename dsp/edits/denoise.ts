import type { EditBase, EditKind } from './kind.ts';
import type { Region } from './region.ts';
import { ALL_FRAMES } from './sheet.ts';

export interface DenoiseEdit extends EditBase {
  kind: 'denoise';
  profile: Region;
}

export function denoiseEdit(profile: Region, channel: number | null): DenoiseEdit {
  return { kind: 'denoise', enabled: true, channel, profile };
}

export const denoise: EditKind<DenoiseEdit> = {
  label: 'Denoise',
  parameters: [],
  reach: () => ALL_FRAMES,
  apply() {
    throw new Error('Denoise is not available yet.');
  },
};
