import { create } from 'zustand';
import type { Point } from '../../../document/edits/regions/outline.ts';
import { useDocument } from '../../stores/document.ts';

interface CloneSource {
  /** Where the clone stamp was told to copy from. */
  source: Point | null;
  /** From the source to the brush, once a stroke has fixed that. */
  offset: Point | null;
}

export const useCloneSource = create<CloneSource>(() => ({ source: null, offset: null }));

useDocument.subscribe(({ document }, before) => {
  if (document?.source !== before.document?.source)
    useCloneSource.setState({ source: null, offset: null });
});
