export const FADE_CURVE_NAMES = ['linear', 'cosine', 'equal-power', 'exponential'] as const;
export type FadeCurve = (typeof FADE_CURVE_NAMES)[number];

/** Rises from 0 to 1 with no corner at either end. With its mirror image it sums to 1. */
export function raisedCosine(progress: number): number {
  return 0.5 - 0.5 * Math.cos(Math.PI * progress);
}

/** The exponential fade is even in decibels over this ratio, 60 dB, and then bends to silence. */
const EXPONENTIAL_RATIO = 1000;

/** Each gain rises from 0 to 1 as the progress does. */
export const FADE_CURVES: Record<FadeCurve, { label: string; gain(progress: number): number }> = {
  linear: { label: 'Linear', gain: (progress) => progress },
  cosine: { label: 'S-curve', gain: raisedCosine },
  'equal-power': { label: 'Equal power', gain: (progress) => Math.sin((Math.PI / 2) * progress) },
  exponential: {
    label: 'Exponential',
    gain: (progress) => (EXPONENTIAL_RATIO ** progress - 1) / (EXPONENTIAL_RATIO - 1),
  },
};
