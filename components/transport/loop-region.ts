import type WaveSurfer from 'wavesurfer.js';
import RegionsPlugin, { type Region } from 'wavesurfer.js/plugins/regions';
import { setLoopRegion } from '../../app/playback/player.ts';
import { useTransport } from '../../app/stores/transport.ts';

/** Overview.module.css sets the colour, by whether the loop is on. */
const LOOK = { color: 'var(--loop-fill)' };
const DRAG_THRESHOLD_PIXELS = 4;

/** Lets the user drag a loop on a waveform, in step with the store. Returns a way to stop. */
export function attachLoopRegion(waveform: WaveSurfer): () => void {
  const regions = waveform.registerPlugin(RegionsPlugin.create());
  let showing = false;

  function show(): void {
    const { loopRegion } = useTransport.getState();
    showing = true;
    regions.clearRegions();
    if (loopRegion) {
      regions.addRegion({ ...LOOK, start: loopRegion.startSeconds, end: loopRegion.endSeconds });
    }
    showing = false;
  }

  function adopt({ start, end }: Region): void {
    if (showing) return;
    // The plugin is still using the dragged region, which `show` replaces.
    queueMicrotask(() =>
      setLoopRegion(end > start ? { startSeconds: start, endSeconds: end } : null),
    );
  }

  regions.enableDragSelection(LOOK, DRAG_THRESHOLD_PIXELS);
  regions.on('region-created', adopt);
  regions.on('region-updated', adopt);
  regions.on('region-double-clicked', () => setLoopRegion(null));
  show();
  return useTransport.subscribe((now, before) => {
    if (now.loopRegion !== before.loopRegion) show();
  });
}
