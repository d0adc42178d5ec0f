import * as v from 'valibot';
import { SAMPLE_DEPTHS } from '../../formats/audio/depth.ts';
import { CHUNK_FAMILIES, type Metadata } from '../../formats/metadata/metadata.ts';
import { whole } from './region-schema.ts';

const uint32 = whole(0, 2 ** 32 - 1);
const position = whole(0, Number.MAX_SAFE_INTEGER);
// A pattern with groups would overflow the stack on a large picture.
const base64 = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z\d+/]*={0,2}$/, 'not Base64'),
  v.check((text) => text.length % 4 === 0, 'not Base64'),
);

function listOf<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.OptionalSchema<v.ArraySchema<v.ObjectSchema<Entries, undefined>, undefined>, undefined> {
  return v.optional(v.array(v.object(entries)));
}

export const metadata: v.GenericSchema<unknown, Metadata> = v.object({
  format: v.string(),
  depth: v.optional(v.picklist(SAMPLE_DEPTHS)),
  bitRate: v.optional(uint32),
  channelMask: v.optional(uint32),
  isAmbisonic: v.optional(v.boolean()),
  tags: listOf({ name: v.string(), value: v.string() }),
  pictures: listOf({ role: uint32, mimeType: v.string(), description: v.string(), data: base64 }),
  loops: listOf({ start: position, end: position, direction: uint32, playCount: uint32 }),
  rootNote: v.optional(whole(0, 127)),
  cueNotes: listOf({ start: position, end: v.optional(position), name: v.string() }),
  chunks: listOf({
    family: v.picklist(CHUNK_FAMILIES),
    id: v.pipe(v.string(), v.length(4)),
    data: base64,
    isTrailing: v.optional(v.boolean()),
  }),
  unkept: v.optional(v.array(v.string())),
});
