import { fade, type Shape } from './shape.ts';

/** A rectangle at full weight, which fades out over the feather beyond its sides. */
export interface BoxRegion {
  shape: 'box';
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
  featherSeconds: number;
  featherHz: number;
}

export const box: Shape<BoxRegion> = {
  bounds: (region) => ({
    startSeconds: region.startSeconds - region.featherSeconds,
    endSeconds: region.endSeconds + region.featherSeconds,
    lowHz: region.lowHz - region.featherHz,
    highHz: region.highHz + region.featherHz,
  }),
  weigher(region, binHz, bins) {
    const column = Float32Array.from({ length: bins }, (_, bin) =>
      fade(Math.max(region.lowHz - bin * binHz, bin * binHz - region.highHz), region.featherHz),
    );
    return (seconds, out) => {
      const outside = Math.max(region.startSeconds - seconds, seconds - region.endSeconds);
      const weight = fade(outside, region.featherSeconds);
      for (let bin = 0; bin < bins; bin++) out[bin] = weight * column[bin];
    };
  },
};
