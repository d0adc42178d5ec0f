import { shapeOfResult, type SoundDocument } from '../../../document/document.ts';
import { DEFAULT_SETTINGS } from '../../../document/settings.ts';
import type { Sound, Span } from '../../../dsp/sound.ts';
import type { TimeRange } from '../../stores/transport.ts';

/** The part of a document that a test asks about, before any cut for its length. */
export interface TestSound {
  name: string;
  document: SoundDocument;
  span: Span;
}

/** The loop region if there is one. */
export function partOfDocument(
  name: string,
  document: SoundDocument,
  region: TimeRange | null,
): TestSound {
  const { sampleRate, length } = shapeOfResult(document);
  const start = Math.round((region?.startSeconds ?? 0) * sampleRate);
  const end = region ? Math.min(Math.round(region.endSeconds * sampleRate), length) : length;
  if (region && start >= end) return partOfDocument(name, document, null);
  return { name, document, span: { start, end } };
}

export function wholeSound(name: string, source: Sound): TestSound {
  return partOfDocument(name, { source, edits: [], settings: DEFAULT_SETTINGS }, null);
}
