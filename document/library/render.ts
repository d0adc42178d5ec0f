import { EDIT_KINDS, type Edit } from '../edits/edit.ts';
import { InputError } from '../../dsp/input-error.ts';
import { render as renderDocument } from '../render.ts';
import type { Sound } from '../../dsp/sound.ts';
import { checkSamples } from './checks.ts';
import { settingsOf, type Options } from './options.ts';

/** What a `.phasebrush` file holds. */
export interface Project {
  source: Sound;
  settings?: Options;
  edits?: readonly Edit[];
  /** Further sounds, which edits name. */
  attachments?: Record<string, Sound>;
}

export interface Result {
  sound: Sound;
  /** The error E in dB, or null for silence and where no phase was rebuilt. */
  errorDb: number | null;
  /** A sentence for each edit that could not do all that it was asked to. */
  remarks: string[];
}

/**
 * Makes the edits and rebuilds the phase, with the same samples as the page and the command.
 * With `rebuild: 'needed'`, it keeps the phase wherever the sound has one.
 */
export function render({ source, settings = {}, edits = [], attachments }: Project): Result {
  source.channels.forEach(checkSamples);
  const lengths = new Set(source.channels.map(({ length }) => length));
  if (lengths.size !== 1 || !(source.sampleRate > 0)) {
    throw new InputError('A sound needs a sample rate, and channels that are all of one length.');
  }
  const unknown = edits.find(({ kind }) => !Object.hasOwn(EDIT_KINDS, kind));
  if (unknown) throw new InputError(`There is no edit of the kind ${unknown.kind}.`);
  const { sound, errorDb, remarks } = renderDocument({
    source,
    edits,
    attachments,
    settings: settingsOf(settings, source.sampleRate),
  });
  return { sound, errorDb, remarks };
}
