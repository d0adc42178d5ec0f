import { tagAt } from '../byte-source.ts';
import { withBextAsTags } from './broadcast.ts';
import { loopTags } from './loop-tags.ts';
import type { Carried, KeptChunk } from './metadata.ts';
import { fromBase64, quoted } from './text.ts';

/** What a format has room for, besides tags, pictures and cues. */
export interface Room {
  families: KeptChunk['family'][];
  /** Loops of any kind and a root note. Without it, there are tags for one forward loop. */
  hasSampler: boolean;
  mostCues?: number;
}

/** Tags that describe the old encoding alone, and would misdirect a player of the new one. */
const STALE_TAG = /(^|:)iTun(SMPB|PGAP)$/i;

/** Whether a chunk says nothing that the tags, loops and root note do not. */
function isMapped({ id, data }: KeptChunk): boolean {
  return (
    id === 'smpl' ||
    id === 'INST' ||
    (id === 'LIST' && tagAt(fromBase64(data.slice(0, 8)), 0) === 'INFO')
  );
}

/** Maps fields to those that a format has, and tells `lose` of the rest. */
export function fitTo(room: Room, given: Carried, lose: (what: string) => void): Carried {
  const isWav = room.families.includes('WAV');
  const carried = isWav ? given : withBextAsTags(given, lose);
  const { loops = [], chunks = [], cues = [], unkept = [] } = carried;
  const tags = (carried.tags ?? []).filter(({ name }) => !STALE_TAG.test(name));
  unkept.forEach(lose);
  for (const chunk of chunks) {
    if (room.families.includes(chunk.family) || isMapped(chunk)) continue;
    lose(`the ${chunk.family} ${chunk.family === 'ID3' ? 'frame' : 'chunk'} ${quoted(chunk.id)}`);
  }
  if (!isWav && carried.cueNotes?.length) lose('the comments on the cues');
  if (!isWav && carried.isAmbisonic) lose('the mark of Ambisonic B-format');
  if (cues.length > (room.mostCues ?? Infinity))
    lose(`the markers after the first ${room.mostCues}`);
  if (!room.hasSampler) {
    if (loops.length > 0) tags.push(...loopTags(loops[0]));
    if (loops.length > 1) lose('the loops after the first');
    if (loops[0]?.direction || loops[0]?.playCount) lose("the loop's direction or count");
    if (carried.rootNote) lose("the sampler's root note");
  }
  return { ...carried, tags };
}
