import type { Chunk } from '../audio/chunks.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import { decodeText } from '../text.ts';
import { maskOfAppleLayout } from './channel-layouts.ts';
import type { MetadataCollector } from './collector.ts';
import { usualName } from './tag-names.ts';
import { quoted, textUntilZero } from './text.ts';

/** The samples, and what describes or summarises their encoding. */
const PASSED_OVER = ['desc', 'data', 'pakt', 'kuki', 'free', 'peak', 'ovvw'];
const MARKER_BYTES = 28;
const LONGEST_NAME_BYTES = 1024;

export function readCafMetadata(file: ByteSource, chunks: Chunk[], found: MetadataCollector): void {
  const names = new Map<number, string>();
  const markers: { start: number; id: number }[] = [];
  for (const chunk of chunks) {
    const bytes = PASSED_OVER.includes(chunk.id) ? null : found.contents(file, chunk);
    if (!bytes) continue;
    const view = viewOf(bytes);
    found.attempt(`chunk ${quoted(chunk.id)}`, () => {
      if (chunk.id === 'chan') {
        found.channelMask = maskOfAppleLayout(bytes);
        if (found.channelMask === undefined)
          found.lose('the channel layout, whose order no WAV file can state');
      } else if (chunk.id === 'info') {
        const texts = decodeText(bytes.subarray(4)).split('\0');
        for (let at = 0; at + 1 < texts.length; at += 2)
          found.tag(usualName(texts[at]), texts[at + 1]);
      } else if (chunk.id === 'strg') {
        const end = 4 + 12 * view.getUint32(0);
        for (let at = 4; at < end; at += 12) {
          const start = end + Number(view.getBigInt64(at + 4));
          names.set(
            view.getUint32(at),
            textUntilZero(bytes.subarray(start, start + LONGEST_NAME_BYTES)),
          );
        }
      } else if (chunk.id === 'mark') {
        for (let at = 8; at + MARKER_BYTES <= bytes.length; at += MARKER_BYTES) {
          markers.push({ start: Math.round(view.getFloat64(at + 4)), id: view.getUint32(at + 12) });
        }
      } else found.lose(`the CAF chunk ${quoted(chunk.id)}`);
    });
  }
  for (const { start, id } of markers) found.cues.push({ start, name: names.get(id) ?? '' });
}
