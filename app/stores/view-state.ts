import { create } from 'zustand';
import type { ColourMapName } from '../pictures/colour-maps.ts';
import type { View } from '../pictures/view.ts';

/** Repair's window: one that follows the zoom, the document's transform, or a length in samples. */
export type Resolution = 'auto' | 'document' | number;

export interface ViewState extends View {
  /** The channel that is shown and painted on; null for all. */
  channel: number | null;
  /** Whether the Spectrogram pane is one picture, one for each channel, or mid and side. */
  lanes: 'one' | 'channels' | 'midSide';
  resolution: Resolution;
  /** Whether Repair's Spectrogram pane is reassigned. */
  isReassigned: boolean;
  colourMap: ColourMapName;
  /** The levels at the two ends of the colour map. */
  floorDb: number;
  ceilingDb: number;
}

/** What all panes show, and how. It knows no document, so the document's store may read it. */
export const useView = create<ViewState>(() => ({
  viewport: { startSeconds: 0, endSeconds: 1, lowHz: 0, highHz: 22050 },
  scale: 'mel',
  channel: null,
  lanes: 'one',
  resolution: 'auto',
  isReassigned: false,
  colourMap: 'magma',
  floorDb: -90,
  ceilingDb: -10,
}));
