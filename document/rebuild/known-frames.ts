import { arrayAmong, knownFramesOf } from '../edits/array.ts';
import type { Recipe } from '../document.ts';
import type { Span } from '../../dsp/sound.ts';
import type { Block } from './plan.ts';

/**
 * An array has only the frames that are centred within its sound. Those that overhang the ends are
 * unknown, and taking them for silence would fade an abrupt start, so audio and E leave them out.
 */
export function withinKnownFrames(block: Block, { edits }: Recipe, length: number): Block {
  const array = arrayAmong(edits);
  if (!array) return block;
  const known = knownFramesOf(array, length);
  const cut = ({ start, end }: Span): Span => ({
    start: Math.max(start, known.start),
    end: Math.min(end, known.end),
  });
  const { frames, solved, measured, samples } = block;
  return { frames: cut(frames), solved: cut(solved), measured: cut(measured), samples };
}
