import { create } from 'zustand';
import type { Layer } from '../../document/pictures/tile.ts';
import type { Scene } from '../pictures/renderer.ts';
import type { Place } from '../pictures/view.ts';

interface CursorState {
  /** Where the pointer or the keyboard's brush is, and over which pane. */
  cursor: (Place & { layer: Layer }) | null;
  /** Which of the Spectrogram pane's lanes the cursor was last over. */
  lane: number;
  /** What each pane has drawn, from which the values under the cursor are read. */
  scenes: Partial<Record<Layer, Scene>>;
}

export const useCursor = create<CursorState>(() => ({ cursor: null, lane: 0, scenes: {} }));

/** Forgets what a pane showed before it turned to another layer. */
export function withdrawScene(layer: Layer): void {
  useCursor.setState(({ scenes }) => ({ scenes: { ...scenes, [layer]: undefined } }));
}

export function publishScene(layer: Layer, scene: Scene): void {
  const { scenes } = useCursor.getState();
  if (scenes[layer] !== scene) useCursor.setState({ scenes: { ...scenes, [layer]: scene } });
}
