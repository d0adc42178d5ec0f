import { InputError } from '../../../dsp/input-error.ts';
import type { SoundShape } from '../../../dsp/sound.ts';
import type { CopyEdit } from '../copy.ts';
import { kindOf, type Edit } from '../edit.ts';
import type { MixEdit } from '../mix.ts';
import type { Region } from '../region.ts';
import { samplesIn, type TimeSpan } from '../times.ts';
import { retimedRegion, timesMarked } from './retime-region.ts';
import { spanThrough, type TimeMap } from './time-map.ts';

/** The longest delay of a mix that a project file holds. */
const LONGEST_DELAY_MS = 60_000;

function stranded(edit: Edit, cause = 'was made on sound that would no longer be there'): Error {
  const name = edit.name || kindOf(edit).label;
  return new InputError(`The edit “${name}” ${cause}. Remove it or move it in the list first.`);
}

function keptSpan(edit: Edit, span: TimeSpan, map: TimeMap, input: SoundShape): TimeSpan {
  const mapped = spanThrough(map, span, input);
  const { start, end } = samplesIn(mapped, input);
  if (map.loses(span) || start >= end) throw stranded(edit);
  return mapped;
}

function keptRegion(edit: Edit, region: Region, map: TimeMap): Region {
  if (map.loses(timesMarked(region))) throw stranded(edit);
  return retimedRegion(region, map);
}

/** The two ends of a copy follow their own sound, so the distance between them can change. */
function retimedCopy(edit: CopyEdit, map: TimeMap): CopyEdit {
  const direction = edit.anchor === 'source' ? 1 : -1;
  const own = timesMarked(edit.region);
  const startSeconds = own.startSeconds + direction * edit.shiftSeconds;
  const endSeconds = own.endSeconds + direction * edit.shiftSeconds;
  if (map.loses({ startSeconds, endSeconds })) throw stranded(edit);
  const region = keptRegion(edit, edit.region, map);
  const shiftSeconds = direction * (map.at(startSeconds) - map.at(own.startSeconds));
  return { ...edit, region, shiftSeconds };
}

/** A mixed file plays on from where it starts, so only its start follows the sound. */
function retimedMix(edit: MixEdit, map: TimeMap): MixEdit {
  if (!edit.file) return edit;
  const start = edit.delayMs / 1000;
  const delayMs = 1000 * map.at(start);
  if (delayMs <= LONGEST_DELAY_MS) return { ...edit, delayMs };
  throw stranded(edit, `would start later than ${LONGEST_DELAY_MS / 1000} s, which a mix cannot`);
}

/** A picture or an array starts with the sound and has no gaps. This gives its new length. */
function lengthFromStart(edit: Edit, seconds: number, map: TimeMap, input: SoundShape): number {
  const scaled = seconds * map.scaleAt(0);
  const slip = Math.abs(map.at(0)) + Math.abs(map.at(seconds, 'end') - scaled);
  if (slip * input.sampleRate < 1) return scaled;
  throw stranded(edit, 'cannot be cut or shifted before it is made');
}

/**
 * The edit for a new input, on the sound that it was made on. `map` leads from its old input to the
 * new. Throws an `InputError` if that sound is gone.
 */
export function retimedEdit(
  edit: Edit,
  map: TimeMap,
  oldInput: SoundShape,
  input: SoundShape,
): Edit {
  switch (edit.kind) {
    case 'trim':
    case 'delete':
    case 'fade':
      return { ...edit, ...keptSpan(edit, edit, map, input) };
    case 'silence':
    case 'paste': {
      const at = { startSeconds: edit.atSeconds, endSeconds: edit.atSeconds };
      return { ...edit, atSeconds: spanThrough(map, at, input).startSeconds };
    }
    case 'copy':
      return retimedCopy(edit, map);
    case 'denoise':
      return { ...edit, profile: keptRegion(edit, edit.profile, map) };
    case 'mix':
      return retimedMix(edit, map);
    case 'picture': {
      const { startSeconds, seconds } = edit;
      if (startSeconds === undefined)
        return { ...edit, seconds: lengthFromStart(edit, seconds, map, input) };
      const span = keptSpan(edit, { startSeconds, endSeconds: startSeconds + seconds }, map, input);
      return {
        ...edit,
        startSeconds: span.startSeconds,
        seconds: span.endSeconds - span.startSeconds,
      };
    }
    case 'array':
      lengthFromStart(edit, oldInput.length / oldInput.sampleRate, map, input);
      return edit;
    default:
      if ('span' in edit && edit.span) {
        return { ...edit, span: keptSpan(edit, edit.span, map, input) };
      }
      if (!('region' in edit)) return edit;
      // A region keeps its shape, which the compiler cannot follow.
      return { ...edit, region: keptRegion(edit, edit.region, map) } as Edit;
  }
}
