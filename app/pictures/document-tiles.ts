import { create } from 'zustand';
import { shapeOfResult } from '../../document/document.ts';
import { requestTile, tileStamp } from '../engine/tiles.ts';
import { useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';
import { geometryOf, type TileSource } from './tile-source.ts';

function currentSource(): TileSource | null {
  const { document } = useDocument.getState();
  if (!document) return null;
  return {
    subject: document.source,
    geometry: geometryOf(shapeOfResult(document), document.settings),
    edits: document.edits,
    // Between a change of document and the next render, a picture still holds the old source.
    stamp: (address) => (isCurrent() ? tileStamp(address) : null),
    request: requestTile,
  };
  function isCurrent(): boolean {
    return useDocument.getState().document === document;
  }
}

/** The open document as a source of tiles. */
export const useDocumentTiles = create<{ source: TileSource | null }>(() => ({
  source: currentSource(),
}));

const refresh = (): void => useDocumentTiles.setState({ source: currentSource() });
useDocument.subscribe(refresh);
useResult.subscribe(refresh);
