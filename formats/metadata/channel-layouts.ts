import { bigEndian, viewOf } from '../byte-source.ts';

// A layout is a WAV file's channel mask: one bit a speaker, with the channels in the bits' order.

/** By channel count, from 1 (RFC 9639, section 9.1.3). */
const FLAC_MASKS = [0x4, 0x3, 0x7, 0x33, 0x607, 0x60f, 0x70f, 0x63f];
const OGG_MASKS = [0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f];
const [BACK_PAIR, SIDE_PAIR] = [0x30, 0x600];

/** For each channel in the order of WAV, its place in the order of Vorbis, by channel count. */
export const VORBIS_ORDERS: Record<number, number[] | undefined> = {
  3: [0, 2, 1],
  5: [0, 2, 1, 3, 4],
  6: [0, 2, 1, 5, 3, 4],
  7: [0, 2, 1, 6, 5, 3, 4],
  8: [0, 2, 1, 7, 5, 6, 3, 4],
};

export function flacChannelMask(channelCount: number): number | undefined {
  return FLAC_MASKS[channelCount - 1];
}

export function oggChannelMask(channelCount: number): number | undefined {
  return OGG_MASKS[channelCount - 1];
}

/** Whether Ogg's one layout for so many channels fits. It has one name for either surround pair. */
export function fitsOgg(channelCount: number, mask?: number): boolean {
  const own = oggChannelMask(channelCount);
  if (!own || !mask) return own !== undefined;
  return mask === own || (!(mask & BACK_PAIR) && (mask ^ SIDE_PAIR ^ BACK_PAIR) === own);
}

/** Mono, stereo or no layout at all, which no file needs to state. */
export function isUsualLayout(channelCount: number, mask?: number): boolean {
  return !mask || (channelCount <= 2 && mask === FLAC_MASKS[channelCount - 1]);
}

/** Core Audio's numbered layouts whose channels are in the order of WAV. */
const APPLE_MASKS: Record<number, number | undefined> = {
  100: 0x4,
  101: 0x3,
  102: 0x3,
  108: 0x33,
  113: 0x7,
  115: 0x107,
  117: 0x37,
  121: 0x3f,
  131: 0x103,
  132: 0x603,
  133: 0xb,
  134: 0x10b,
  135: 0x3b,
  136: 0xf,
  137: 0x10f,
};
const [BY_LABELS, BY_BITMAP] = [0, 1];
const LABELLED_SPEAKERS = 18;

/** Reads the layout chunk of AIFF and CAF. Undefined where a mask cannot express it. */
export function maskOfAppleLayout(bytes: Uint8Array): number | undefined {
  const view = viewOf(bytes);
  const kind = view.getUint16(0);
  if (kind === BY_BITMAP) return view.getUint32(4);
  if (kind !== BY_LABELS) return APPLE_MASKS[kind];
  let mask = 0;
  for (let channel = 0; channel < view.getUint32(8); channel++) {
    const label = view.getUint32(12 + 20 * channel);
    if (label < 1 || label > LABELLED_SPEAKERS || 1 << (label - 1) <= mask) return undefined;
    mask |= 1 << (label - 1);
  }
  return mask;
}

export function appleLayoutOf(mask: number): Uint8Array {
  return bigEndian(4, BY_BITMAP << 16, mask, 0);
}
