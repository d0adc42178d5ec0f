import { shapeOfResult, type SoundDocument } from '../../../document/document.ts';
import { DEFAULT_SETTINGS } from '../../../document/settings.ts';
import { excerptOf, type Sound, type Span } from '../../../dsp/sound.ts';
import type { TimeRange } from '../../stores/transport.ts';

/** ITU-R BS.1534-3 advises no more, as listeners tire and forget. */
export const LONGEST_SECONDS = 12;

/** The part of a document that a test asks about. */
export interface TestSound {
  name: string;
  document: SoundDocument;
  span: Span;
}

/** The loop region if there is one, and the start of it if it is too long. */
export function partOfDocument(
  name: string,
  document: SoundDocument,
  region: TimeRange | null,
): TestSound {
  const { sampleRate, length } = shapeOfResult(document);
  const start = Math.round((region?.startSeconds ?? 0) * sampleRate);
  const end = region ? Math.min(Math.round(region.endSeconds * sampleRate), length) : length;
  if (region && start >= end) return partOfDocument(name, document, null);
  const span = { start, end: Math.min(end, start + LONGEST_SECONDS * sampleRate) };
  return { name, document, span };
}

export function startOfSound(name: string, sound: Sound): TestSound {
  const { channels } = excerptOf(sound, { start: 0, end: LONGEST_SECONDS * sound.sampleRate });
  const source = { sampleRate: sound.sampleRate, channels };
  return partOfDocument(name, { source, edits: [], settings: DEFAULT_SETTINGS }, null);
}
