import { InvalidArgumentError, type Command } from 'commander';
import type { SoundDocument } from '../document/document.ts';
import type { Edit } from '../document/edits/edit.ts';
import { fileMixEdit } from '../document/edits/mix.ts';
import { PITCH_RANGE, pitchEdit } from '../document/edits/pitch.ts';
import type { BoxRegion } from '../document/edits/region.ts';
import { STRETCH_RANGE, stretchEdit } from '../document/edits/stretch.ts';
import { conversionsForMix } from '../document/edits/mix-partner.ts';
import { InputError } from '../dsp/input-error.ts';
import type { Settings } from '../document/settings.ts';
import { shapeOf, type SoundShape } from '../dsp/sound.ts';
import { decimalOf, numberWithin } from './flag-values.ts';
import { readSoundFile } from './read-sound.ts';
import { gridOf } from '../dsp/transform/grid.ts';

interface BoxFlag {
  kind: 'erase' | 'heal';
  text: string;
  /** T0 and T1, then F0 and F1 if they were given. */
  numbers: number[];
}

export interface EditFlags {
  /** Both hold the one list of all boxes, in the order given. */
  erase?: BoxFlag[];
  heal?: BoxFlag[];
  stretch?: number;
  pitch?: number;
  mix?: string;
}

/** A length rounded to two decimals still counts as the end of the sound. */
const END_TOLERANCE_SECONDS = 0.005;

export function addEditFlags(command: Command): void {
  const boxes: BoxFlag[] = [];
  const collect = (kind: BoxFlag['kind']) => (text: string) => {
    boxes.push({ kind, text, numbers: boxNumbers(text) });
    return boxes;
  };
  command
    .option('--erase <box>', 'silence T0:T1[:F0:F1], in s and Hz; repeatable', collect('erase'))
    .option('--heal <box>', 'fill T0:T1[:F0:F1] from its surroundings; repeatable', collect('heal'))
    .option('--stretch <ratio>', 'from 0.25 to 4; 2 is twice as long', numberWithin(STRETCH_RANGE))
    .option('--pitch <semitones>', 'shift the pitch, from -24 to 24', numberWithin(PITCH_RANGE))
    .option('--mix <file>', 'add the magnitudes of a second file');
}

function boxNumbers(text: string): number[] {
  const numbers = text.split(':').map(decimalOf);
  const [start, end, low = 0, high = Infinity] = numbers;
  if (![2, 4].includes(numbers.length) || !numbers.every((number) => number >= 0)) {
    throw new InvalidArgumentError('Give T0:T1 or T0:T1:F0:F1, in seconds and hertz from 0 up.');
  }
  if (end <= start) throw new InvalidArgumentError('The span is empty. Give T1 later than T0.');
  if (high <= low) throw new InvalidArgumentError('The band is empty. Give F1 higher than F0.');
  return numbers;
}

function regionOf({ kind, text, numbers }: BoxFlag, { sampleRate, length }: SoundShape): BoxRegion {
  const [seconds, nyquistHz] = [length / sampleRate, sampleRate / 2];
  const [startSeconds, endSeconds, lowHz = 0, highHz = nyquistHz] = numbers;
  if (startSeconds >= seconds || endSeconds > seconds + END_TOLERANCE_SECONDS) {
    const limit = `Give times from 0 to ${seconds.toFixed(3)} s.`;
    throw new InputError(`--${kind} ${text} goes past the end of the sound. ${limit}`);
  }
  if (highHz > nyquistHz) {
    const limit = `Give frequencies from 0 to ${nyquistHz} Hz.`;
    throw new InputError(`--${kind} ${text} goes past half the sample rate. ${limit}`);
  }
  return { shape: 'box', startSeconds, endSeconds, lowHz, highHz, featherSeconds: 0, featherHz: 0 };
}

function boxEdit(box: BoxFlag, shape: SoundShape, settings: Settings): Edit {
  const region = regionOf(box, shape);
  const common = { enabled: true, channel: null };
  if (box.kind === 'heal') return { kind: 'heal', ...common, region };
  // A frame centred up to half a window outside the span would still sound within it.
  const reachSeconds = (gridOf(settings).windowLength / 2 - 0.5) / shape.sampleRate;
  const startSeconds = region.startSeconds - reachSeconds;
  const endSeconds = region.endSeconds + reachSeconds;
  return { kind: 'erase', ...common, strength: 1, region: { ...region, startSeconds, endSeconds } };
}

/** The document with the flags' edits added, and what the user should know of its second file. */
export async function withEdits(
  opened: SoundDocument,
  flags: EditFlags,
): Promise<{ document: SoundDocument; warnings: string[] }> {
  const shape = shapeOf(opened.source);
  const boxes = flags.erase ?? flags.heal ?? [];
  const edits = [...opened.edits, ...boxes.map((box) => boxEdit(box, shape, opened.settings))];
  if (flags.stretch !== undefined) edits.push(stretchEdit(flags.stretch));
  if (flags.pitch !== undefined) edits.push(pitchEdit(flags.pitch));
  if (flags.mix === undefined) return { document: { ...opened, edits }, warnings: [] };

  const { sound, warnings } = await readSoundFile(flags.mix);
  edits.push(fileMixEdit('mix', sound));
  const remarks = [...warnings, ...conversionsForMix(shape, shapeOf(sound))];
  return {
    document: { ...opened, edits, attachments: { ...opened.attachments, mix: sound } },
    warnings: remarks.map((remark) => `${flags.mix}: ${remark}`),
  };
}
