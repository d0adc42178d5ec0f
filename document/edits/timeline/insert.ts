import { InputError } from '../../../dsp/input-error.ts';
import type { Sound, SoundShape } from '../../../dsp/sound.ts';
import type { EditBase } from '../kind.ts';
import { checkTime, sampleAt } from '../times.ts';
import { inputPart, type Part, type TimelineKind } from './kind.ts';

interface Insertion extends EditBase {
  atSeconds: number;
  /** How long the inserted sound lasts. */
  seconds: number;
}

/** Inserts silence, and moves the rest of the sound later. */
export interface SilenceEdit extends Insertion {
  kind: 'silence';
}

/** Inserts an attachment of any rate and channels, and moves the rest of the sound later. */
export interface PasteEdit extends Insertion {
  kind: 'paste';
  attachment: string;
}

export function silenceEdit(atSeconds: number, seconds: number): SilenceEdit {
  return { kind: 'silence', enabled: true, channel: null, atSeconds, seconds };
}

/** Inserts the sound that the document holds under the name `attachment`. */
export function pasteEdit(atSeconds: number, attachment: string, sound: Sound): PasteEdit {
  const seconds = sound.channels[0].length / sound.sampleRate;
  return { kind: 'paste', enabled: true, channel: null, atSeconds, attachment, seconds };
}

function insertedLength({ seconds }: Insertion, { sampleRate }: SoundShape): number {
  return Math.round(seconds * sampleRate);
}

function checkInsertion(noun: string, edit: Insertion, input: SoundShape): void {
  checkTime(noun, edit.atSeconds, input);
  if (Number.isFinite(edit.seconds) && insertedLength(edit, input) > 0) return;
  throw new InputError(`The ${noun} cannot last ${edit.seconds} s. It needs at least one sample.`);
}

function partsAround(inserted: Part, { atSeconds }: Insertion, input: SoundShape): Part[] {
  if (!(inserted.length > 0)) return inputPart(0, input.length);
  const at = sampleAt(atSeconds, input);
  return [...inputPart(0, at), inserted, ...inputPart(at, input.length)];
}

export const silence: TimelineKind<SilenceEdit> = {
  label: 'Insert silence',
  parameters: [
    {
      key: 'seconds',
      label: 'Length',
      help: 'How long the silence lasts.',
      min: 0.01,
      max: 60,
      step: 0.01,
      unit: 's',
    },
  ],
  check: (edit, input) => checkInsertion('silence', edit, input),
  parts: (edit, input) =>
    partsAround({ from: 'silence', length: insertedLength(edit, input) }, edit, input),
};

export const paste: TimelineKind<PasteEdit> = {
  label: 'Insert sound',
  parameters: [],
  check: (edit, input) => checkInsertion('pasted sound', edit, input),
  parts(edit, input) {
    const length = insertedLength(edit, input);
    return partsAround({ from: 'attachment', name: edit.attachment, length }, edit, input);
  },
};
