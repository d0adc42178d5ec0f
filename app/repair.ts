import type { Region } from '../dsp/edits/region.ts';
import type { Sound } from '../dsp/sound.ts';
import { addEdit, changeSettings, useDocument } from './stores/document.ts';
import { notify } from './stores/notices.ts';

const offered = new WeakSet<Sound>();

/** A repair should leave the rest of a sound alone. Says so once for each sound. */
export function offerWhereEdited(): void {
  const { document } = useDocument.getState();
  if (!document || document.settings.rebuild === 'edited' || offered.has(document.source)) return;
  offered.add(document.source);
  notify('info', 'For a repair, rebuild only where edited: the rest then stays exactly as it is.', {
    label: 'Use “Where edited”',
    run: () => changeSettings({ rebuild: 'edited' }),
  });
}

/** Fills a region from its surroundings. A null channel means all. */
export function addHeal(region: Region, channel: number | null): void {
  addEdit({ kind: 'heal', enabled: true, channel, region });
  offerWhereEdited();
}
