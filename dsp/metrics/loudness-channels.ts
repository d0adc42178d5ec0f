/** The bits of a WAV file's channel mask that bear on loudness. Channels follow the bits' order. */
const LFE = 0x8;
const BACK_PAIR = 0x30;
const SIDE_PAIR = 0x600;

/** Quadraphonic, 5.0, 5.1, 6.1 and 7.1, by their channel counts. */
const USUAL_MASKS: Record<number, number | undefined> = {
  4: 0x33,
  5: 0x37,
  6: 0x3f,
  7: 0x70f,
  8: 0x63f,
};

/**
 * What each channel's power counts for (ITU-R BS.1770-4). Speakers at the sides count 1.5 dB more,
 * and the LFE not at all. Without a mask, the channels are taken to be in the usual order.
 */
export function channelWeights(channelCount: number, channelMask?: number): number[] {
  const mask = channelMask || (USUAL_MASKS[channelCount] ?? 0);
  // The back pair of a layout with no side pair is its surround pair, which stands at the sides.
  const surround = mask & SIDE_PAIR ? SIDE_PAIR : BACK_PAIR;
  const speakers = Array.from({ length: 31 }, (_, bit) => 1 << bit).filter((bit) => mask & bit);
  return Array.from({ length: channelCount }, (_, channel) => {
    const speaker = speakers.at(channel) ?? 0;
    if (speaker === LFE) return 0;
    return speaker & surround ? 1.41 : 1;
  });
}
