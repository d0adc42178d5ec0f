import { InputError } from '../../dsp/input-error.ts';
import { valueCount, type NumberArray } from '../../formats/arrays/number-array.ts';
import type { ArrayLayout } from './layout.ts';
import { canBeNegative, toMagnitude, type ValueScale } from './scales.ts';

/** In multiples of a full-scale sine. Sums of squares overflow not far past it. */
const MOST_PEAK = 1e9;
const IF_PARTS =
  'If its last axis holds real and imaginary parts, save it as a complex array instead.';

/** What the stored values were like, for telling whether they suit their scale. */
export interface ValueSummary {
  least: number;
  most: number;
  mean: number;
  /** The largest magnitude, in our scale. */
  peak: number;
}

function valueFault(
  value: number,
  magnitude: number,
  { scale, range }: ValueScale,
): [string, string] {
  if (Number.isNaN(value)) return ['NaN', 'Replace it, as numpy.nan_to_num does.'];
  if (!Number.isFinite(value)) return ['an infinite value', 'Replace it with a finite one.'];
  const shown = Number(value.toPrecision(4));
  if (magnitude >= 0 || canBeNegative(scale)) {
    return [
      `the value ${shown}`,
      `That is far too loud for a sound on the scale ${scale}. Check --scale.`,
    ];
  }
  return [
    range ? `the value ${shown}, which --range makes negative,` : `a negative value, ${shown},`,
    `Values on the scale ${scale} cannot be negative. If these are dB or logarithms, say which with --scale.`,
  ];
}

/** Sorts the values into `channels`: frame after frame of `width` magnitudes, in our scale. */
export async function readMagnitudes(
  array: NumberArray,
  { axes }: ArrayLayout,
  { scale, fullScale, width }: { scale: ValueScale; fullScale: number; width: number },
  channels: Float32Array[],
): Promise<ValueSummary> {
  const { shape } = array;
  const convert = toMagnitude(scale);
  const order = shape.flatMap((size, axis) => (size > 1 ? axis : []));
  if (!array.isFortranOrder) order.reverse();
  // One more index than there are axes stays 0, and stands for a missing axis of channels.
  const index = new Int32Array(shape.length + 1);
  const { channel = shape.length, row, frame } = axes;
  const summary = { least: Infinity, most: -Infinity, mean: 0, peak: 0 };
  const count = valueCount(shape);

  function place(run: ArrayLike<number>): void {
    for (let at = 0; at < run.length; at++) {
      const value = run[at];
      const magnitude = convert(value) / fullScale;
      if (!(magnitude >= 0 && magnitude <= MOST_PEAK)) {
        const [what, usual] = valueFault(value, magnitude, scale);
        const remedy =
          value < 0 && shape.at(-1) === 2 && channel === shape.length - 1
            ? `${usual} ${IF_PARTS}`
            : usual;
        throw new InputError(
          `The array holds ${what} at [${index.slice(0, -1).join(', ')}]. ${remedy}`,
        );
      }
      channels[index[channel]][index[frame] * width + index[row]] = magnitude;
      if (value < summary.least) summary.least = value;
      if (value > summary.most) summary.most = value;
      if (magnitude > summary.peak) summary.peak = magnitude;
      summary.mean += value / count;
      for (
        let digit = 0;
        digit < order.length && ++index[order[digit]] === shape[order[digit]];
        digit++
      ) {
        index[order[digit]] = 0;
      }
    }
  }

  for await (const run of array.runs()) place(run);
  return summary;
}
