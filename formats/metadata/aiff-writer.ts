import type { SoundShape } from '../../dsp/sound.ts';
import { bigEndian, joinBytes, latin1, viewOf } from '../byte-source.ts';
import { AIFF_LOOP_OFFSETS, AIFF_TEXTS } from './aiff-reader.ts';
import { appleLayoutOf } from './channel-layouts.ts';
import { id3Tag } from './id3-writer.ts';
import type { Carried, Cue } from './metadata.ts';
import { groupTags, usualName } from './tag-names.ts';
import { fromBase64, utf8, utf8Within } from './text.ts';

const MIDDLE_C = 60;
/** No detuning, every note and velocity, no gain and no loops. */
const PLAIN_INSTRUMENT = [MIDDLE_C, 0, 0, 127, 1, 127, ...Array<number>(14).fill(0)];
const LONGEST_NAME_BYTES = 255;

export function aiffChunk(id: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([latin1(id), bigEndian(4, body.length), body, new Uint8Array(body.length % 2)]);
}

function marker({ start, name }: Cue, index: number): Uint8Array {
  const text = utf8Within(name, LONGEST_NAME_BYTES);
  return joinBytes([
    bigEndian(2, index + 1),
    bigEndian(4, start),
    Uint8Array.of(text.length),
    text,
    new Uint8Array(1 - (text.length % 2)),
  ]);
}

/** The chunks that go between the format and the samples. */
export function aiffMetadata(
  carried: Carried,
  shape: SoundShape,
  lose: (what: string) => void,
): Uint8Array[] {
  const { channelMask, rootNote, cues = [], loops = [] } = carried;
  const own = (carried.chunks ?? []).filter(({ family }) => family === 'AIFF');
  const chunks = own
    .filter(({ id }) => id !== 'INST')
    .map(({ id, data }) => aiffChunk(id, fromBase64(data)));
  if (channelMask) chunks.push(aiffChunk('CHAN', appleLayoutOf(channelMask)));
  const groups = groupTags(carried.tags);
  for (const [id, field] of AIFF_TEXTS) {
    const values = groups.find(({ name }) => usualName(name) === field)?.values;
    if (values) chunks.push(aiffChunk(id, utf8(values.join('; '))));
  }

  const markers = cues.flatMap(({ start, end, name }) => [
    { start, name },
    ...(end === undefined ? [] : [{ start: end, name: `${name} end`.trim() }]),
  ]);
  if (markers.length > cues.length) lose('regions, which became a marker at each end');
  if (loops.length > 0 || rootNote !== undefined) {
    const instrument = Uint8Array.from(PLAIN_INSTRUMENT);
    const old = own.find(({ id }) => id === 'INST');
    if (old) instrument.set(fromBase64(old.data).subarray(0, AIFF_LOOP_OFFSETS[0]));
    instrument[0] = rootNote ?? MIDDLE_C;
    loops.slice(0, AIFF_LOOP_OFFSETS.length).forEach(({ start, end, direction }, index) => {
      const last = markers.push({ start, name: 'Loop start' }, { start: end, name: 'Loop end' });
      [direction === 1 ? 2 : 1, last - 1, last].forEach((value, field) =>
        viewOf(instrument).setUint16(AIFF_LOOP_OFFSETS[index] + 2 * field, value),
      );
    });
    if (loops.length > AIFF_LOOP_OFFSETS.length) lose('the loops after the second');
    if (loops.some(({ direction, playCount }) => direction > 1 || playCount > 0))
      lose("the loops' direction or count");
    chunks.push(aiffChunk('INST', instrument));
  }
  if (markers.length > 0)
    chunks.push(aiffChunk('MARK', bigEndian(2, markers.length), joinBytes(markers.map(marker))));
  const id3 = id3Tag({ ...carried, cues: [] }, shape);
  return id3.length > 0 ? [...chunks, aiffChunk('ID3 ', id3)] : chunks;
}
