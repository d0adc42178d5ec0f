import { useSyncExternalStore } from 'react';

/** The window for which the lessons give their heights, and the part of it that does not grow. */
const BASE_WINDOW_PX = 720;
const FIXED_PX = 200;
const MOST_GROWTH = 1.7;

function growth(): number {
  if (innerHeight > innerWidth) return 1; // Upright, the sentences take the room above the figures.
  const share = (innerHeight - FIXED_PX) / (BASE_WINDOW_PX - FIXED_PX);
  return Math.min(Math.max(share, 1), MOST_GROWTH);
}

function onResize(changed: () => void): () => void {
  addEventListener('resize', changed);
  return () => removeEventListener('resize', changed);
}

/** A figure's height in CSS pixels, grown so that a lesson fills a large screen. */
export function useFigureHeight(basePx: number): number {
  return Math.round(basePx * useSyncExternalStore(onResize, growth));
}
