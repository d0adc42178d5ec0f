import { denoiseEdit } from '../../../document/edits/denoise.ts';
import type { Region } from '../../../document/edits/region.ts';
import { addHeal } from '../repair.ts';
import { addEdit } from '../../stores/document.ts';
import { useView } from '../../stores/view.ts';
import { regionOf } from './selection.ts';

function withSelection(act: (region: Region, channel: number | null) => void): void {
  const region = regionOf();
  if (region) act(region, useView.getState().channel);
}

export function gainSelection(gainDb: number): void {
  withSelection((region, channel) =>
    addEdit({ kind: 'gain', enabled: true, channel, region, gainDb }),
  );
}

export function eraseSelection(): void {
  withSelection((region, channel) =>
    addEdit({ kind: 'erase', enabled: true, channel, region, strength: 1 }),
  );
}

export function healSelection(): void {
  withSelection(addHeal);
}

export function denoiseFromSelection(): void {
  withSelection((region, channel) => addEdit(denoiseEdit(region, channel)));
}
