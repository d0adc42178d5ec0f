import type { SoundShape } from '../../dsp/sound.ts';
import { riffChunk, type WavExtras } from '../audio/wav-writer.ts';
import { joinBytes, latin1, littleEndian, tagAt, viewOf } from '../byte-source.ts';
import { withBextFromTags } from './broadcast.ts';
import { id3Tag } from './id3-writer.ts';
import type { Carried, Tag } from './metadata.ts';
import { groupTags, infoIdFor } from './tag-names.ts';
import { fromBase64, utf8 } from './text.ts';
import { infoTags, LOOP_BYTES, SAMPLER_HEAD_BYTES } from './wav-reader.ts';

const MIDDLE_C = 60;
const WAV_FORMATS = ['WAV', 'Wave64'];

function cueChunks(
  { cues = [], cueNotes = [] }: Carried,
  lose: (what: string) => void,
): Uint8Array[] {
  const notes = new Map(cueNotes.map(({ start, name }) => [start, name]));
  const points = cues.map(({ start }, index) =>
    joinBytes([littleEndian(4, index + 1, start), latin1('data'), littleEndian(4, 0, 0, start)]),
  );
  const labels = cues.flatMap(({ start, end, name }, index) => {
    const id = littleEndian(4, index + 1);
    const note = notes.get(start);
    notes.delete(start);
    return [
      ...(name ? [riffChunk('labl', id, utf8(`${name}\0`))] : []),
      ...(note ? [riffChunk('note', id, utf8(`${note}\0`))] : []),
      ...(end === undefined
        ? []
        : [riffChunk('ltxt', id, littleEndian(4, end - start), latin1('rgn '), new Uint8Array(8))]),
    ];
  });
  if (notes.size > 0) lose('the comments on cues that were moved or removed');
  return [
    ...(points.length > 0
      ? [riffChunk('cue ', littleEndian(4, points.length), joinBytes(points))]
      : []),
    ...(labels.length > 0 ? [riffChunk('LIST', latin1('adtl'), joinBytes(labels))] : []),
  ];
}

/** All but the loops and the length of a sample is taken from the source's own chunk. */
function samplerChunk(
  { loops = [], rootNote }: Carried,
  sampleRate: number,
  old?: Uint8Array,
): Uint8Array[] {
  if (loops.length === 0 && rootNote === undefined) return [];
  const head = littleEndian(
    4,
    0,
    0,
    Math.round(1e9 / sampleRate),
    rootNote ?? MIDDLE_C,
    0,
    0,
    0,
    0,
    0,
  );
  let makersOwn: Uint8Array = new Uint8Array();
  if (old && old.length >= SAMPLER_HEAD_BYTES) {
    const isSameRate = Math.abs(viewOf(old).getUint32(8, true) - 1e9 / sampleRate) < 1;
    head.set(old.subarray(0, isSameRate ? 12 : 8));
    head.set(old.subarray(12, 28), 12);
    makersOwn = old.subarray(SAMPLER_HEAD_BYTES + LOOP_BYTES * viewOf(old).getUint32(28, true));
  }
  head.set(littleEndian(4, loops.length, makersOwn.length), 28);
  const entries = loops.map(({ start, end, direction, playCount }, index) =>
    littleEndian(4, index, direction, start, end - 1, 0, playCount),
  );
  return [riffChunk('smpl', head, joinBytes(entries), makersOwn)];
}

/** A WAV source's tags go back where they were. Another's go to LIST/INFO, and to ID3 if that is too poor. */
function splitTags(carried: Carried, ownInfo: Tag[]): { info: Uint8Array[]; rest: Tag[] } {
  const rest = [...(carried.tags ?? [])];
  if (ownInfo.length > 0) {
    for (const { name, value } of ownInfo) {
      const index = rest.findIndex((tag) => tag.name === name && tag.value === value);
      if (index >= 0) rest.splice(index, 1);
    }
    return { info: [], rest };
  }
  const groups = groupTags(rest);
  const items = groups.flatMap(({ name, values }) => {
    const id = infoIdFor(name);
    return id ? [riffChunk(id, utf8(`${values.join('; ')}\0`))] : [];
  });
  const isEnough =
    items.length === rest.length &&
    !carried.pictures &&
    !WAV_FORMATS.includes(carried.format ?? '') &&
    rest.every(({ value }) => /^[ -~]*$/.test(value));
  return {
    info: items.length > 0 ? [riffChunk('LIST', latin1('INFO'), ...items)] : [],
    rest: isEnough ? [] : rest,
  };
}

export function wavMetadata(
  given: Carried,
  shape: SoundShape,
  lose: (what: string) => void,
): WavExtras {
  const carried = withBextFromTags(given);
  const own = (carried.chunks ?? [])
    .filter(({ family }) => family === 'WAV')
    .map((chunk) => ({ ...chunk, bytes: fromBase64(chunk.data) }));
  const kept = (isTrailing: boolean): Uint8Array[] =>
    own
      .filter((chunk) => chunk.id !== 'smpl' && Boolean(chunk.isTrailing) === isTrailing)
      .map(({ id, bytes }) => riffChunk(id, bytes));
  const lists = own.filter(({ id, bytes }) => id === 'LIST' && tagAt(bytes, 0) === 'INFO');
  const { info, rest } = splitTags(
    carried,
    lists.flatMap(({ bytes }) => infoTags(bytes)),
  );
  const id3 = id3Tag({ ...carried, tags: rest, cues: [] }, shape);
  const sampler = samplerChunk(
    carried,
    shape.sampleRate,
    own.find(({ id }) => id === 'smpl')?.bytes,
  );
  return {
    channelMask: carried.channelMask,
    isAmbisonic: carried.isAmbisonic,
    before: [...kept(false), ...info, ...cueChunks(carried, lose), ...sampler],
    after: [...kept(true), ...(id3.length > 0 ? [riffChunk('id3 ', id3)] : [])],
  };
}
