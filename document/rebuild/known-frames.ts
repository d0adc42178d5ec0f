import { arrayAmong } from '../edits/array.ts';
import type { Recipe } from '../document.ts';
import type { Span } from '../../dsp/sound.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
import type { Block } from './plan.ts';

/**
 * An array has only the frames that are centred within its sound. Those that overhang the ends are
 * unknown, and taking them for silence would fade an abrupt start, so audio and E leave them out.
 */
export function withinKnownFrames(
  block: Block,
  { settings, edits }: Recipe,
  length: number,
): Block {
  if (!arrayAmong(edits)) return block;
  const count = shownFrameCount(gridOf(settings), length);
  const cut = ({ start, end }: Span): Span => ({
    start: Math.max(start, 0),
    end: Math.min(end, count),
  });
  const { frames, solved, measured, samples } = block;
  return { frames: cut(frames), solved: cut(solved), measured: cut(measured), samples };
}
