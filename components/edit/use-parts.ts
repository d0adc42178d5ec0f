import { useSyncExternalStore } from 'react';
import { modeOf, type Mode } from '../../app/edit/mode.ts';
import { useDocument } from '../../app/stores/document.ts';
import { SIZE_RANGES, useLayout, type Part } from '../../app/stores/layout.ts';
import { PHONE, UPRIGHT, useMedia } from '../controls/use-media.ts';

export interface ShownPart {
  part: Part;
  isOpen: boolean;
  size: number;
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export function useMode(): Mode {
  return useDocument(({ document }) => (document ? modeOf(document.settings) : 'lab'));
}

function usePart(part: Part, usualSize: number, most = Infinity): ShownPart {
  const { isOpen, size } = useLayout((layout) => layout[part]);
  const isPictureOnly = useLayout((layout) => layout.isPictureOnly);
  return { part, isOpen: isOpen && !isPictureOnly, size: Math.min(size ?? usualSize, most) };
}

/** The side panel as this window shows it. A width from a larger window never takes over half. */
export function usePanel(): ShownPart {
  const isSheet = useMedia(UPRIGHT);
  const width = useSyncExternalStore(onResize, () => innerWidth);
  const usualWidth = Math.min(Math.max(Math.round(width / 5), 256), 360);
  const widest = Math.max(width / 2, SIZE_RANGES.panel.min);
  return usePart(isSheet ? 'sheet' : 'panel', isSheet ? 42 : usualWidth, widest);
}

/** Each mode has its own size for the second pane. */
export function useSecondPane(): ShownPart {
  return usePart(`${useMode()}Pane`, useMedia(PHONE) ? 24 : 40);
}
