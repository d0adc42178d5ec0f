export const FREQUENCY_SCALES = ['linear', 'log', 'mel'] as const;
export type FrequencyScale = (typeof FREQUENCY_SCALES)[number];

/** The position of a frequency on an axis: in hertz, in octaves above 1 Hz, or in mels. */
export function toScale(scale: FrequencyScale, hertz: number): number {
  if (scale === 'log') return Math.log2(Math.max(hertz, 1));
  if (scale === 'mel') return 2595 * Math.log10(1 + Math.max(hertz, -699) / 700);
  return hertz;
}

export function fromScale(scale: FrequencyScale, position: number): number {
  if (scale === 'log') return 2 ** position;
  if (scale === 'mel') return 700 * (10 ** (position / 2595) - 1);
  return position;
}
