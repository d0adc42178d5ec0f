import { bandsAt, outlineBounds, type Outline } from './outline.ts';
import { fade, type Shape } from './shape.ts';

/** Any outline at full weight, which fades out over the feather around it. */
export interface AreaRegion {
  shape: 'area';
  outline: Outline;
  featherSeconds: number;
  featherHz: number;
}

/** The outline is looked up this often in each frame, so that thin parts cannot slip between. */
const LOOKS_PER_FRAME = 4;

export const area: Shape<AreaRegion> = {
  bounds({ outline, featherSeconds, featherHz }) {
    const { startSeconds, endSeconds, lowHz, highHz } = outlineBounds(outline);
    return {
      startSeconds: startSeconds - featherSeconds,
      endSeconds: endSeconds + featherSeconds,
      lowHz: lowHz - featherHz,
      highHz: highHz + featherHz,
    };
  },
  weigher({ outline, featherSeconds, featherHz }, binHz, bins, frameSeconds) {
    const { startSeconds, endSeconds } = outlineBounds(outline);
    const middleFrame = Math.round((startSeconds + endSeconds) / 2 / frameSeconds);
    const featherBins = featherHz / binHz;
    const reach = Math.floor(featherSeconds / frameSeconds);
    const columns = new Map<number, Float32Array>();

    /** One frame's weights, feathered in frequency only. */
    function columnOf(frame: number): Float32Array {
      const column = new Float32Array(bins);
      const times = Array.from(
        { length: LOOKS_PER_FRAME },
        (_, look) => (frame - 0.5 + (look + 0.5) / LOOKS_PER_FRAME) * frameSeconds,
      );
      if (frame === middleFrame) times.push((startSeconds + endSeconds) / 2);
      for (const band of times.flatMap((seconds) => bandsAt(outline, seconds))) {
        const [low, high] = band.map((hertz) => Math.round(hertz / binHz));
        const last = Math.min(high + featherBins, bins - 1);
        for (let bin = Math.max(Math.ceil(low - featherBins), 0); bin <= last; bin++) {
          column[bin] = Math.max(column[bin], fade(Math.max(low - bin, bin - high), featherBins));
        }
      }
      return column;
    }

    return (seconds, out) => {
      const frame = Math.round(seconds / frameSeconds);
      for (const kept of columns.keys()) if (Math.abs(kept - frame) > reach) columns.delete(kept);
      for (let other = frame - reach; other <= frame + reach; other++) {
        const column = columns.get(other) ?? columnOf(other);
        columns.set(other, column);
        const weight = fade(Math.abs(other - frame) * frameSeconds, featherSeconds);
        for (let bin = 0; bin < bins; bin++) out[bin] = Math.max(out[bin], weight * column[bin]);
      }
    };
  },
};
