import type { SoundDocument } from '../../document/document.ts';
import type { CopyEdit } from '../../document/edits/copy.ts';
import {
  isTimeline,
  isWaveform,
  kindOf,
  type Edit,
  type TimelineEdit,
} from '../../document/edits/edit.ts';
import { axesOf, resultShape, warpOf } from '../../document/edits/layout.ts';
import { boundsOf } from '../../document/edits/region.ts';
import {
  spanThrough,
  timeMapBetween,
  type TimeMap,
} from '../../document/edits/timeline/time-map.ts';
import { timelinesThrough, type Timeline } from '../../document/edits/timeline/timeline.ts';
import type { TimeSpan } from '../../document/edits/times.ts';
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

const ALL_FREQUENCIES = { lowHz: 0, highHz: Infinity };

/** What a timeline edit keeps, adds or joins, in its output. One that is off shows what it marks. */
function timesChanged(edit: TimelineEdit): TimeSpan {
  if (edit.kind === 'silence' || edit.kind === 'paste') {
    const { atSeconds, enabled, seconds } = edit;
    return { startSeconds: atSeconds, endSeconds: atSeconds + (enabled ? seconds : 0) };
  }
  const { startSeconds, endSeconds } = edit;
  if (!edit.enabled) return { startSeconds, endSeconds };
  if (edit.kind === 'delete') return { startSeconds, endSeconds: startSeconds };
  return { startSeconds: -Infinity, endSeconds: Infinity };
}

/**
 * Gives where each of a document's edits lies now, after any later cut, insertion, stretch or
 * shift. A deletion, and an edit whose sound has been cut away, lie at the cut and have no length.
 */
export function extentsIn({ source, settings, edits }: SoundDocument): (edit: Edit) => Extent {
  const { sampleRate } = source;
  const axes = axesOf(gridOf(settings), sampleRate);
  const result = resultShape(shapeOf(source), edits);
  const nyquistHz = sampleRate / 2;
  const audible = (hertz: number): number => Math.min(Math.max(hertz, 0), nyquistHz);
  const timelines = timelinesThrough(shapeOf(source), edits);
  const maps = new Map<Timeline, TimeMap>();

  function mapToResult(from: Timeline): TimeMap {
    const map = maps.get(from) ?? timeMapBetween(from, timelines[edits.length]);
    maps.set(from, map);
    return map;
  }

  function ownBounds(edit: Edit, output: Timeline): Viewport {
    if (edit.kind === 'copy') return destinationOf(edit);
    if ('region' in edit && edit.region) return boundsOf(edit.region);
    if (isTimeline(edit)) return { ...timesChanged(edit), ...ALL_FREQUENCIES };
    if (isWaveform(edit)) {
      const { start, end } = kindOf(edit).reach(edit, output);
      return { startSeconds: start / sampleRate, endSeconds: end / sampleRate, ...ALL_FREQUENCIES };
    }
    const { start, end } = kindOf(edit).reach(edit, axes);
    const [startSeconds, endSeconds] = [start * axes.frameSeconds, end * axes.frameSeconds];
    const { lowHz, highHz } = 'lowHz' in edit ? edit : ALL_FREQUENCIES;
    return { startSeconds, endSeconds, lowHz, highHz };
  }

  return (edit) => {
    const next = edits.indexOf(edit) + 1;
    const own = ownBounds(edit, timelines[next]);
    const { startSeconds, endSeconds } = spanThrough(mapToResult(timelines[next]), own, result);
    const { frequency } = warpOf(edits.slice(next));
    const [lowHz, highHz] = [audible(own.lowHz * frequency), audible(own.highHz * frequency)];
    const allTimes =
      startSeconds * sampleRate < 0.5 && endSeconds * sampleRate > result.length - 0.5;
    const allFrequencies = lowHz === 0 && highHz === nyquistHz;
    return { startSeconds, endSeconds, lowHz, highHz, allTimes, allFrequencies };
  };
}
