import { create } from 'zustand';
import type { Point } from '../../../document/edits/regions/outline.ts';
import { onPlacesLost } from './selection.ts';

interface CloneSource {
  /** Where the clone stamp was told to copy from. */
  source: Point | null;
  /** From the source to the brush, once a stroke has fixed that. */
  offset: Point | null;
}

export const useCloneSource = create<CloneSource>(() => ({ source: null, offset: null }));

export function forgetCloneSource(): void {
  useCloneSource.setState({ source: null, offset: null });
}

onPlacesLost(forgetCloneSource);
