import { joinBytes, latin1, littleEndian, viewOf } from '../byte-source.ts';
import type { Carried, KeptChunk, Tag } from './metadata.ts';
import { bytesAsText, fromBase64, textUntilZero, toBase64, utf8, utf8Within } from './text.ts';

// The Broadcast Wave extension (EBU Tech 3285) and iXML both give the time of day of the first
// sample. Formats with only tags hold bext's fields under the names that ffmpeg gives them.

const TEXT_FIELDS: [name: string, offset: number, size: number][] = [
  ['DESCRIPTION', 0, 256],
  ['ORIGINATOR', 256, 32],
  ['ORIGINATOR_REFERENCE', 288, 32],
  ['ORIGINATION_DATE', 320, 10],
  ['ORIGINATION_TIME', 330, 8],
];
const [TIME_AT, VERSION_AT, UMID_AT, HISTORY_AT] = [338, 346, 348, 602];
const [TIME_TAG, HISTORY_TAG] = ['TIME_REFERENCE', 'CODING_HISTORY'];
const SECONDS_PER_DAY = 86_400;
const IXML_TIMES = [
  ['TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI', 'TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO'],
  ['BWF_TIME_REFERENCE_HIGH', 'BWF_TIME_REFERENCE_LOW'],
];

/** How an export differs from its source. */
interface TimecodeChange {
  /** Where the export's first sample lies in the source, in the source's samples. */
  shift: number;
  sourceRate: number;
  sampleRate: number;
}

const isBext = ({ family, id }: KeptChunk): boolean => family === 'WAV' && id === 'bext';
const isTime = ({ name, value }: Tag): boolean =>
  name.toUpperCase() === TIME_TAG && /^\d{1,15}$/.test(value);

function moved(time: number, { shift, sourceRate, sampleRate }: TimecodeChange): number {
  const sum = time + shift < 0 ? time + shift + SECONDS_PER_DAY * sourceRate : time + shift;
  return Math.round((sum * sampleRate) / sourceRate);
}

function movedBext(bytes: Uint8Array, change: TimecodeChange): Uint8Array {
  if (bytes.length < VERSION_AT) return bytes;
  bytes.set(
    littleEndian(8, moved(Number(viewOf(bytes).getBigUint64(TIME_AT, true)), change)),
    TIME_AT,
  );
  return bytes;
}

/** Only the digits change, so that the rest stays as the recorder wrote it. */
function movedIxml(bytes: Uint8Array, change: TimecodeChange): Uint8Array {
  let text = bytesAsText(bytes);
  const pattern = (name: string): RegExp => new RegExp(`(<${name}>\\s*)(\\d{1,15})`);
  const get = (name: string): number => Number(pattern(name).exec(text)?.[2]);
  const set = (name: string, value: number): void => {
    text = text.replace(pattern(name), (_, opening) => `${opening}${value}`);
  };
  for (const [high, low] of IXML_TIMES) {
    const time = moved((get(high) || 0) * 2 ** 32 + get(low), change);
    if (Number.isNaN(time)) continue;
    set(high, Math.floor(time / 2 ** 32));
    set(low, time % 2 ** 32);
  }
  for (const name of ['FILE_SAMPLE_RATE', 'TIMESTAMP_SAMPLE_RATE']) {
    set(name, Math.round((get(name) * change.sampleRate) / change.sourceRate));
  }
  return latin1(text);
}

export function withTimecodeMoved(carried: Carried, change: TimecodeChange): Carried {
  if (change.shift === 0 && change.sampleRate === change.sourceRate) return carried;
  return {
    ...carried,
    tags: carried.tags?.map((tag) =>
      isTime(tag) ? { ...tag, value: `${moved(Number(tag.value), change)}` } : tag,
    ),
    chunks: carried.chunks?.map((chunk) => {
      const move = isBext(chunk) ? movedBext : chunk.id === 'iXML' && movedIxml;
      return move ? { ...chunk, data: toBase64(move(fromBase64(chunk.data), change)) } : chunk;
    }),
  };
}

export function withBextAsTags(carried: Carried, lose: (what: string) => void): Carried {
  const chunk = carried.chunks?.find(isBext);
  const bytes = chunk && fromBase64(chunk.data);
  if (!bytes || bytes.length < VERSION_AT) return carried;
  if (bytes.subarray(UMID_AT, HISTORY_AT).some((byte) => byte))
    lose("bext's UMID and loudness figures");
  const fields = [
    ...TEXT_FIELDS.map(([name, at, size]) => ({
      name,
      value: textUntilZero(bytes.subarray(at, at + size)),
    })),
    { name: TIME_TAG, value: `${viewOf(bytes).getBigUint64(TIME_AT, true)}` },
    { name: HISTORY_TAG, value: textUntilZero(bytes.subarray(HISTORY_AT)) },
  ];
  const tags = [...(carried.tags ?? []), ...fields.filter(({ value }) => value)];
  return { ...carried, tags, chunks: carried.chunks?.filter((each) => each !== chunk) };
}

export function withBextFromTags(carried: Carried): Carried {
  const { tags = [], chunks = [] } = carried;
  const time = tags.find(isTime);
  if (!time || chunks.some(isBext)) return carried;
  const used = new Set([time]);
  const take = (name: string, size = Infinity): Uint8Array => {
    const tag = tags.find((each) => each.name.toUpperCase() === name);
    if (tag && utf8(tag.value).length <= size) used.add(tag);
    return utf8Within(tag?.value ?? '', size);
  };
  const head = new Uint8Array(HISTORY_AT);
  for (const [name, at, size] of TEXT_FIELDS) head.set(take(name, size), at);
  head.set(littleEndian(8, Number(time.value)), TIME_AT);
  head[VERSION_AT] = 1;
  const bext: KeptChunk = {
    family: 'WAV',
    id: 'bext',
    data: toBase64(joinBytes([head, take(HISTORY_TAG)])),
  };
  return { ...carried, tags: tags.filter((tag) => !used.has(tag)), chunks: [bext, ...chunks] };
}
