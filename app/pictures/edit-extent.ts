import type { SoundDocument } from '../../document/document.ts';
import type { CopyEdit } from '../../document/edits/copy.ts';
import { isSpectral, kindOf, type Edit } from '../../document/edits/edit.ts';
import { axesOf, resultShape, warpOf } from '../../document/edits/layout.ts';
import { boundsOf } from '../../document/edits/region.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import type { Viewport } from './view.ts';

/** The part of the picture that an edit changes. */
export interface Extent extends Viewport {
  allTimes: boolean;
  allFrequencies: boolean;
}

function destinationOf({ region, anchor, shiftSeconds, shiftHz }: CopyEdit): Viewport {
  const bounds = boundsOf(region);
  if (anchor === 'destination') return bounds;
  return {
    startSeconds: bounds.startSeconds + shiftSeconds,
    endSeconds: bounds.endSeconds + shiftSeconds,
    lowHz: bounds.lowHz + shiftHz,
    highHz: bounds.highHz + shiftHz,
  };
}

/** Gives where each of a document's edits lies now, after any later stretch or shift. */
export function extentsIn({ source, settings, edits }: SoundDocument): (edit: Edit) => Extent {
  const axes = axesOf(gridOf(settings), source.sampleRate);
  const seconds = resultShape(shapeOf(source), edits).length / source.sampleRate;
  const nyquistHz = source.sampleRate / 2;
  const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

  function ownBounds(edit: Edit): Viewport {
    if (edit.kind === 'copy') return destinationOf(edit);
    if ('region' in edit && edit.region) return boundsOf(edit.region);
    if (!isSpectral(edit))
      return { startSeconds: 0, endSeconds: seconds, lowHz: 0, highHz: Infinity };
    const { start, end } = kindOf(edit).reach(edit, axes);
    const [startSeconds, endSeconds] = [start * axes.frameSeconds, end * axes.frameSeconds];
    const { lowHz, highHz } = 'lowHz' in edit ? edit : { lowHz: 0, highHz: Infinity };
    return { startSeconds, endSeconds, lowHz, highHz };
  }

  return (edit) => {
    const own = ownBounds(edit);
    const { time, frequency } = warpOf(edits.slice(edits.indexOf(edit) + 1));
    const startSeconds = within(own.startSeconds * time, seconds);
    const endSeconds = within(own.endSeconds * time, seconds);
    const lowHz = within(own.lowHz * frequency, nyquistHz);
    const highHz = within(own.highHz * frequency, nyquistHz);
    const allTimes = startSeconds === 0 && endSeconds === seconds;
    const allFrequencies = lowHz === 0 && highHz === nyquistHz;
    return { startSeconds, endSeconds, lowHz, highHz, allTimes, allFrequencies };
  };
}
