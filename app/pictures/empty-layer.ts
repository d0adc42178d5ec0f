import type { SoundDocument } from '../../document/document.ts';
import { isWarped } from '../../document/edits/kind.ts';
import { warpOf } from '../../document/edits/layout.ts';
import type { Layer } from '../../document/pictures/tile.ts';
import { originWithoutSound } from '../engine/no-original.ts';

/** Null for a layer that has something to show. */
export function whyLayerIsEmpty(layer: Layer, document: SoundDocument | null): string | null {
  const origin = originWithoutSound(document);
  if (layer === 'original') return origin && `${origin} has no original sound to show.`;
  if (layer !== 'phaseError') return null;
  const subject =
    origin ?? (isWarped(warpOf(document?.edits ?? [])) && 'A stretched or shifted sound');
  return subject ? `${subject} has no original phase to compare with.` : null;
}
