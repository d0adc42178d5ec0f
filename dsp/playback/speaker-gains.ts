/**
 * Where each channel sits, from −1 (left) to 1 (right), in the usual WAV order for each count.
 * No two share a place, so no pair in antiphase can cancel.
 */
const PLACES: Record<number, number[] | undefined> = {
  3: [-1, 1, 0],
  4: [-1, 1, -0.6, 0.6],
  5: [-1, 1, 0, -0.6, 0.6],
  6: [-1, 1, 0, 0.25, -0.6, 0.6],
  7: [-1, 1, 0, 0.25, -0.25, -0.6, 0.6],
  8: [-1, 1, 0, 0.25, -0.5, 0.5, -0.75, 0.75],
};

/** Each channel's gain to the left and right speaker. Mono and stereo pass unchanged, and none clips. */
export function speakerGains(channelCount: number): [left: number, right: number][] {
  if (channelCount === 1) return [[1, 1]];
  const places =
    PLACES[channelCount] ??
    Array.from({ length: channelCount }, (_, channel) => (2 * channel) / (channelCount - 1) - 1);
  const gains = places.map((place) => [
    Math.sin(((1 - place) * Math.PI) / 4),
    Math.sin(((1 + place) * Math.PI) / 4),
  ]);
  const sumOn = (side: number): number => gains.reduce((sum, pair) => sum + pair[side], 0);
  const loudest = Math.max(sumOn(0), sumOn(1));
  return gains.map(([left, right]) => [left / loudest, right / loudest]);
}
