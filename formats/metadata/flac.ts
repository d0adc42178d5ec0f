import type { SoundShape } from '../../dsp/sound.ts';
import { joinBytes, latin1, tagAt, viewOf } from '../byte-source.ts';
import type { MetadataCollector } from './collector.ts';
import type { Carried } from './metadata.ts';
import { fromBase64 } from './text.ts';
import {
  MASK_TAG,
  pictureBlock,
  readPictureBlock,
  readVorbisComments,
  vorbisComments,
} from './vorbis-comments.ts';

const [APPLICATION, COMMENTS, CUE_SHEET, PICTURE] = [2, 4, 5, 6];
const [SHEET_HEAD_BYTES, TRACK_BYTES, INDEX_BYTES] = [396, 36, 12];
const LARGEST_BLOCK_BYTES = 2 ** 24 - 1;

export interface FlacBlock {
  type: number;
  bytes: Uint8Array;
}

/** STREAMINFO, padding and the seek table describe only this encoding, and are passed over. */
export function readFlacBlock(type: number, bytes: Uint8Array, found: MetadataCollector): void {
  if (type === COMMENTS) readVorbisComments(bytes, found);
  else if (type === PICTURE) found.attempt('cover art', () => readPictureBlock(bytes, found));
  else if (type === CUE_SHEET) found.attempt('cue sheet', () => readCueSheet(bytes, found));
  else if (type === APPLICATION && bytes.length >= 4)
    found.keep('FLAC', tagAt(bytes, 0), bytes.subarray(4));
  else if (type > PICTURE) found.lose(`a FLAC block of the reserved type ${type}`);
}

/** Each track but the last, which marks the end, becomes a cue at its first index. */
function readCueSheet(bytes: Uint8Array, found: MetadataCollector): void {
  const view = viewOf(bytes);
  let at = SHEET_HEAD_BYTES;
  for (let left = view.getUint8(at - 1); left > 1; left--) {
    const [start, name] = [Number(view.getBigUint64(at)), `Track ${view.getUint8(at + 8)}`];
    at += TRACK_BYTES;
    for (let indices = view.getUint8(at - 1); indices > 0; indices--, at += INDEX_BYTES) {
      if (view.getUint8(at + 8) === 1)
        found.cues.push({ start: start + Number(view.getBigUint64(at)), name });
    }
  }
  found.lose('the CD cue sheet, apart from the starts of its tracks');
}

/** The blocks that follow STREAMINFO. `lose` hears of any that is too large. */
export function flacBlocks(
  carried: Carried,
  { sampleRate }: SoundShape,
  lose: (what: string) => void,
): FlacBlock[] {
  const { channelMask, pictures = [], chunks = [], cues = [] } = carried;
  const tags = [...(carried.tags ?? [])];
  if (channelMask)
    tags.push({
      name: MASK_TAG,
      value: `0x${channelMask.toString(16).toUpperCase().padStart(4, '0')}`,
    });
  const blocks = [
    ...(tags.length + cues.length > 0
      ? [{ type: COMMENTS, bytes: vorbisComments({ tags, cues }, sampleRate) }]
      : []),
    ...pictures.map((picture) => ({ type: PICTURE, bytes: pictureBlock(picture) })),
    ...chunks
      .filter(({ family }) => family === 'FLAC')
      .map(({ id, data }) => ({
        type: APPLICATION,
        bytes: joinBytes([latin1(id), fromBase64(data)]),
      })),
  ];
  const fitting = blocks.filter(({ bytes }) => bytes.length <= LARGEST_BLOCK_BYTES);
  if (fitting.length < blocks.length) lose('tags or pictures of over 16 MB');
  return fitting;
}
