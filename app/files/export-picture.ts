import type { SoundDocument } from '../../document/document.ts';
import { showsResult, type Layer } from '../../document/pictures/tile.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { describeTransform } from '../../dsp/transform/describe.ts';
import { settledResult } from '../engine/rebuild.ts';
import { useDocumentTiles, type Shown } from '../pictures/document-tiles.ts';
import { whyLayerIsEmpty } from '../pictures/empty-layer.ts';
import { finishedScene } from '../pictures/finished-scene.ts';
import { drawSlide, PLOT, type Colours } from '../pictures/slide.ts';
import { useDocument } from '../stores/document.ts';
import { useView } from '../stores/view.ts';
import { download, safeStem } from './download.ts';

interface PaneToSave {
  name: string;
  layer: Layer;
  /** The colours of a layer of values. Levels take the map and range that the user has set. */
  values?: Colours;
}

/** Saves the current view of a pane as a PNG file, once all of it is up to date. */
export async function savePicture(
  { name: title, layer, values }: PaneToSave,
  signal: AbortSignal,
): Promise<void> {
  const view = useView.getState();
  const shownNow = (): Shown | undefined => useDocumentTiles.getState().shownIn?.(view, layer);
  if (showsResult(shownNow()?.layer ?? layer)) await settledResult(signal);
  const colours = values ?? {
    colourMap: view.colourMap,
    low: view.floorDb,
    high: view.ceilingDb,
    unit: 'dB',
  };
  const scene = await finishedScene({ ...view, colourMap: colours.colourMap, layer }, PLOT, signal);
  const { document, name } = useDocument.getState();
  const shown = shownNow();
  if (!document || !shown) return;
  const caption = describe(document, shown);
  const whyEmpty = whyLayerIsEmpty(layer, document);
  const canvas = await drawSlide({ title, name, caption, whyEmpty, layer, scene, colours });
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!file) throw new Error('The browser could not make a PNG file.');
  signal.throwIfAborted();
  download(file, `${safeStem(name)}-${title.toLowerCase().replaceAll(' ', '-')}.png`);
}

/** What a reader needs to make the picture again. */
function describe({ settings, source }: SoundDocument, shown: Shown): string {
  const { layer, channel } = shown;
  const parts = [
    showsResult(layer) && ALGORITHMS[settings.algorithm].label,
    layer === 'reassigned' && 'reassigned',
    typeof channel === 'number' && `channel ${channel + 1}`,
    `${source.sampleRate / 1000} kHz`,
    ...describeTransform(shown.source.geometry.transform),
  ];
  return parts.filter(Boolean).join('  ·  ');
}
