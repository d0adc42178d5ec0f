import type { Edit } from './edits/edit.ts';
import { resultShape } from './edits/layout.ts';
import type { Marker } from './markers.ts';
import type { Metadata } from '../formats/metadata/metadata.ts';
import type { Settings } from './settings.ts';
import { readerOf, shapeOf, type Sound, type SoundReader, type SoundShape } from '../dsp/sound.ts';

/** What to do to a sound. Small and plain, so it travels to workers with every job. */
export interface Recipe {
  settings: Settings;
  edits: readonly Edit[];
}

/** The samples of a document. */
export interface Sources {
  source: Sound;
  /** Further sounds, which edits name. One is never replaced under its name. */
  attachments?: Record<string, Sound>;
}

/** Everything that the result depends on, and the user's notes on it. */
export interface SoundDocument extends Recipe, Sources {
  markers?: readonly Marker[];
  /** What the source's file carried, which an export gives back. */
  metadata?: Metadata;
}

/** Reads the source, and through it the attachments. */
export function readerOfSources({ source, attachments = {} }: Sources): SoundReader {
  const readers = Object.entries(attachments).map(([name, sound]) => [name, readerOf(sound)]);
  return { ...readerOf(source), attachments: Object.fromEntries(readers) };
}

export function shapeOfResult({ source, edits }: SoundDocument): SoundShape {
  return resultShape(shapeOf(source), edits);
}
