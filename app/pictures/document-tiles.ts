import { create } from 'zustand';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import type { Lane } from '../../document/pictures/lane.ts';
import type { Layer } from '../../document/pictures/tile.ts';
import { isRepair } from '../../document/settings.ts';
import { requestTile, tileStamp } from '../engine/tiles.ts';
import { useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';
import type { ViewState } from '../stores/view-state.ts';
import { pictureTransform } from './resolution.ts';
import { geometryOf, type TileSource } from './tile-source.ts';

/** What a pane draws. */
export interface Shown {
  source: TileSource;
  layer: Layer;
  channel: Lane;
}

type Chooser = (view: ViewState, layer: Layer, lane?: Lane) => Shown;

function layerShown({ settings }: SoundDocument, view: ViewState, layer: Layer, lane: Lane): Layer {
  if (layer !== 'target') return layer;
  if (isRepair(settings)) return view.isReassigned ? 'reassigned' : layer;
  // Lab's target is magnitudes alone, and without phases two channels have no sum.
  return typeof lane === 'string' ? 'result' : layer;
}

function currentChooser(): Chooser | null {
  const { document } = useDocument.getState();
  if (!document) return null;
  const shape = shapeOfResult(document);
  const sources = new Map<string, TileSource>();
  const isCurrent = (): boolean => useDocument.getState().document === document;
  return (view, wished, channel = view.channel) => {
    const layer = layerShown(document, view, wished, channel);
    const transform = pictureTransform(document, view, layer);
    const geometry = geometryOf(shape, transform, layer, view.viewport.highHz);
    const source = sources.get(geometry.key) ?? {
      subject: document.source,
      geometry,
      edits: document.edits,
      // Between a change of document and the next render, a picture still holds the old source.
      stamp: (address, own) => (isCurrent() ? tileStamp(address, own) : null),
      request: (address, signal) => requestTile(address, geometry, signal),
    };
    sources.set(geometry.key, source);
    return { source, layer, channel };
  };
}

/** The open document as a source of tiles for any view. */
export const useDocumentTiles = create<{ shownIn: Chooser | null }>(() => ({
  shownIn: currentChooser(),
}));

const refresh = (): void => useDocumentTiles.setState({ shownIn: currentChooser() });
useDocument.subscribe(refresh);
useResult.subscribe(refresh);
