import { create } from 'zustand';

/** The part of the time-frequency plane that all panes show. */
export interface Viewport {
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
}

export const useView = create<{ viewport: Viewport }>(() => ({
  viewport: { startSeconds: 0, endSeconds: 1, lowHz: 0, highHz: 22050 },
}));

export function setViewport(change: Partial<Viewport>): void {
  useView.setState(({ viewport }) => ({ viewport: { ...viewport, ...change } }));
}
