import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { Layer } from '../../../document/pictures/tile.ts';

export interface OverlayProps {
  /** The pane under the overlay: `target` is the Spectrogram pane. */
  layer: Layer;
  /** The channel that the pane shows; null for all, and for mid or side. */
  channel: number | null;
}

type Overlay = ComponentType<OverlayProps>;

export const useOverlays = create<{ overlays: Overlay[] }>(() => ({ overlays: [] }));

/** Draws a component over every picture, under the selection, until the returned function is called. */
export function addOverlay(overlay: Overlay): () => void {
  useOverlays.setState(({ overlays }) => ({ overlays: [...overlays, overlay] }));
  return () =>
    useOverlays.setState(({ overlays }) => ({
      overlays: overlays.filter((other) => other !== overlay),
    }));
}
