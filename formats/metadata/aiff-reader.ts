import type { ChunkList } from '../audio/chunks.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import { decodeText } from '../text.ts';
import { maskOfAppleLayout } from './channel-layouts.ts';
import type { MetadataCollector } from './collector.ts';
import { readId3 } from './id3-reader.ts';
import type { Cue } from './metadata.ts';
import { quoted, textUntilZero } from './text.ts';

export const AIFF_TEXTS = new Map([
  ['NAME', 'TITLE'],
  ['AUTH', 'ARTIST'],
  ['(c) ', 'COPYRIGHT'],
  ['ANNO', 'COMMENT'],
]);
/** Where the sustain loop and the release loop lie in an INST chunk. */
export const AIFF_LOOP_OFFSETS = [8, 14];
/** The samples, their format, padding, and a summary of samples that an edit makes untrue. */
const PASSED_OVER = ['COMM', 'SSND', 'FVER', 'FLLR', 'PEAK', '\0\0\0\0'];

export function readAiffMetadata(
  file: ByteSource,
  chunks: ChunkList,
  found: MetadataCollector,
): void {
  const markers = new Map<number, Cue>();
  let instrument: Uint8Array | undefined;
  for (const chunk of chunks.all) {
    const { id } = chunk;
    const bytes = PASSED_OVER.includes(id) ? null : found.contents(file, chunk);
    if (!bytes) continue;
    found.attempt(`chunk ${quoted(id)}`, () => {
      const field = AIFF_TEXTS.get(id);
      const mask = id === 'CHAN' ? maskOfAppleLayout(bytes) : undefined;
      if (field) found.tag(field, textUntilZero(bytes));
      else if (id.toUpperCase() === 'ID3 ') readId3(bytes, found);
      else if (id === 'MARK') readMarkers(bytes, markers);
      else if (mask !== undefined) found.channelMask = mask;
      else found.keep('AIFF', id, bytes);
      if (id === 'INST' && bytes.length >= 20) instrument = bytes;
    });
  }

  // A loop is a pair of markers, which are then no cues of their own.
  const cues = new Set(markers.values());
  if (instrument) {
    const view = viewOf(instrument);
    found.rootNote = instrument[0] & 127;
    for (const at of AIFF_LOOP_OFFSETS) {
      const mode = view.getUint16(at);
      const [from, to] = [2, 4].map((field) => markers.get(view.getUint16(at + field)));
      if (mode === 0 || !from || !to) continue;
      found.loops.push({
        start: from.start,
        end: to.start,
        direction: mode === 2 ? 1 : 0,
        playCount: 0,
      });
      cues.delete(from);
      cues.delete(to);
    }
  }
  for (const cue of cues) found.cues.push(cue);
}

function readMarkers(bytes: Uint8Array, markers: Map<number, Cue>): void {
  const view = viewOf(bytes);
  for (let left = view.getUint16(0), at = 2; left > 0; left--) {
    const size = view.getUint8(at + 6);
    const name = decodeText(bytes.subarray(at + 7, at + 7 + size));
    markers.set(view.getUint16(at), { start: view.getUint32(at + 2), name });
    at += 7 + (size | 1);
  }
}
