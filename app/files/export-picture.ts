import type { SoundDocument } from '../../document/document.ts';
import { showsResult, type Layer } from '../../document/pictures/tile.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { describeTransform } from '../../dsp/transform/describe.ts';
import { settledResult } from '../engine/rebuild.ts';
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
  if (showsResult(layer)) await settledResult(signal);
  const view = useView.getState();
  const colours = values ?? {
    colourMap: view.colourMap,
    low: view.floorDb,
    high: view.ceilingDb,
    unit: 'dB',
  };
  const scene = await finishedScene({ ...view, colourMap: colours.colourMap, layer }, PLOT, signal);
  const { document, name } = useDocument.getState();
  if (!document) return;
  const caption = describe(document, layer, view.channel);
  const whyEmpty = whyLayerIsEmpty(layer, document);
  const canvas = await drawSlide({ title, name, caption, whyEmpty, layer, scene, colours });
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!file) throw new Error('The browser could not make a PNG file.');
  signal.throwIfAborted();
  download(file, `${safeStem(name)}-${title.toLowerCase().replaceAll(' ', '-')}.png`);
}

/** What a reader needs to make the picture again. */
function describe(
  { settings, source }: SoundDocument,
  layer: Layer,
  channel: number | null,
): string {
  const parts = [
    showsResult(layer) && ALGORITHMS[settings.algorithm].label,
    channel !== null && `channel ${channel + 1}`,
    `${source.sampleRate / 1000} kHz`,
    ...describeTransform(settings),
  ];
  return parts.filter(Boolean).join('  ·  ');
}
