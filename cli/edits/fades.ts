import { InvalidArgumentError } from 'commander';
import { shapeOfResult } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { fadeEdit } from '../../document/edits/waveform/fade.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { SoundShape } from '../../dsp/sound.ts';
import { decimalOf } from '../flag-values.ts';
import { END_TOLERANCE_SECONDS, inSeconds } from './extent.ts';
import type { EditFlagGroup } from './group.ts';

interface FadeFlags {
  fadeIn?: number;
  fadeOut?: number;
}

export const fadeFlags: EditFlagGroup<FadeFlags> = {
  addFlags(command) {
    command
      .option('--fade-in <seconds>', "fade the output's start in from silence", duration)
      .option('--fade-out <seconds>', "fade the output's end out to silence", duration);
  },
  additions({ fadeIn = 0, fadeOut = 0 }, document) {
    const shape = shapeOfResult(document);
    return { edits: [...fade('in', fadeIn, shape), ...fade('out', fadeOut, shape)] };
  },
};

function duration(text: string): number {
  const seconds = decimalOf(text);
  if (seconds >= 0) return seconds;
  throw new InvalidArgumentError('Give a number of seconds, 0 or more.');
}

/** A fade of no samples is no edit. */
function fade(
  direction: 'in' | 'out',
  seconds: number,
  { sampleRate, length }: SoundShape,
): Edit[] {
  if (seconds > length / sampleRate + END_TOLERANCE_SECONDS) {
    const limit = `Give at most ${(length / sampleRate).toFixed(3)} s.`;
    throw new InputError(`--fade-${direction} ${seconds} is longer than the output. ${limit}`);
  }
  const count = Math.min(Math.round(seconds * sampleRate), length);
  if (count === 0) return [];
  const start = direction === 'in' ? 0 : length - count;
  const span = inSeconds({ start, end: start + count }, sampleRate);
  return [fadeEdit(direction, span)];
}
