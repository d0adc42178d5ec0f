import { boundsOf, type Region } from '../../document/edits/region.ts';
import type { Sound } from '../../dsp/sound.ts';
import { addEdit, useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { chooseMode } from './mode.ts';

const offered = new WeakSet<Sound>();

/** A repair should leave the rest of a sound alone. Says so once for each sound. */
export function offerRepair(): void {
  const { document } = useDocument.getState();
  if (document?.settings.rebuild !== 'everywhere' || offered.has(document.source)) return;
  offered.add(document.source);
  notify('info', 'Lab rebuilds the whole sound. In Repair, what you do not edit stays exact.', {
    label: 'Switch to Repair',
    run: () => chooseMode('repair'),
    forDocument: true,
  });
}

function coversAll(region: Region, { sampleRate, channels }: Sound): boolean {
  const { startSeconds, endSeconds, lowHz, highHz } = boundsOf(region);
  const isAllTime = startSeconds <= 0 && endSeconds >= channels[0].length / sampleRate;
  return region.shape === 'box' && isAllTime && lowHz <= 0 && highHz >= sampleRate / 2;
}

/** Fills a region from its surroundings. A null channel means all. */
export function addHeal(region: Region, channel: number | null): void {
  const source = useDocument.getState().document?.source;
  if (source && coversAll(region, source)) {
    notify('warning', 'Heal fills a region from its surroundings. Select only the damaged part.');
    return;
  }
  addEdit({ kind: 'heal', enabled: true, channel, region, borrows: true });
  offerRepair();
}
