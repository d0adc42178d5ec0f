import type { SoundDocument } from '../../dsp/document.ts';
import { isWarped } from '../../dsp/edits/kind.ts';
import { warpOf } from '../../dsp/edits/layout.ts';
import type { Layer } from '../../dsp/pictures/tile.ts';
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
