/** A figure's pixels are not coefficients, so its plot is resampled onto those of a transform. */
import { InputError } from '../../dsp/input-error.ts';
import { toMel } from '../../dsp/mel/bank.ts';
import { binCount } from '../../dsp/transform/settings.ts';
import type { NumberArray } from '../../formats/arrays/number-array.ts';
import { bandOf, defaultsOf, stftFor } from './conventions.ts';
import { sampleRateOf } from './import.ts';
import type { ArrayOptions } from './options.ts';

/** Positions on a colour map, in rows from the top. */
export interface Plot {
  width: number;
  height: number;
  positions: Float32Array;
}

/** A window of about this length suits speech and music alike. */
const WINDOW_SECONDS = 0.05;

/** Matplotlib's `symlog` to base 2: linear up to a knee, which lies some octaves' height above 0 Hz. */
function symlog(kneeHz: number, octaves: number): (hertz: number) => number {
  return (hertz) =>
    hertz < kneeHz ? (octaves * hertz) / kneeHz : octaves + Math.log2(hertz / kneeHz);
}

const WARPS: Record<Required<ArrayOptions>['axis'], (hertz: number) => number> = {
  linear: (hertz) => hertz,
  log: Math.log,
  slaney: (hertz) => toMel('slaney', hertz),
  htk: (hertz) => toMel('htk', hertz),
  'specshow-mel': symlog(1000, 2),
  'specshow-log': symlog(65.406, 1),
};

/** For each bin, its height on the plot from 0 to 1. It is outside that for one that is not shown. */
function heightsOf(options: ArrayOptions, fftSize: number, sampleRate: number): Float64Array {
  const { axis = options.mel ?? 'linear' } = options;
  const { lowHz, highHz } = bandOf(options, sampleRate);
  if (axis === 'log' && lowHz === 0) {
    throw new InputError(
      'A logarithmic axis cannot start at 0 Hz. Give its lowest frequency with --fmin.',
    );
  }
  const warp = WARPS[axis];
  // The lowest row is centred on 0 Hz. Only this axis stretches its lower half enough to matter.
  const belowHz = axis === 'specshow-log' && lowHz === 0 ? sampleRate / fftSize / 2 : 0;
  const [low, high] = [warp(lowHz - belowHz), warp(highHz)];
  return Float64Array.from(
    { length: binCount(fftSize) },
    (_, bin) => (warp((bin * sampleRate) / fftSize) - low) / (high - low),
  );
}

/** The two pixels around a place from 0 to 1 along `count` of them, and the share of the second. */
function neighbours(place: number, count: number): [number, number, number] {
  const at = Math.min(Math.max(place * count - 0.5, 0), count - 1);
  return [Math.floor(at), Math.ceil(at), at % 1];
}

/** The plot as an array, with 0 above and below it, and the options that then describe it. */
export function resampleFigure(
  { width, height, positions }: Plot,
  seconds: number,
  given: ArrayOptions,
): { array: NumberArray; options: ArrayOptions } {
  const sampleRate = sampleRateOf(given);
  const suited = 2 ** Math.round(Math.log2(WINDOW_SECONDS * sampleRate));
  const { fftSize = given.from ? defaultsOf(given).fftSize : suited } = given;
  const length = Math.round(seconds * sampleRate);
  const options = { ...given, fftSize, length, mel: undefined, center: true, transposed: false };
  const { hop } = stftFor(options, fftSize).stft;
  if (!(length >= hop)) throw new InputError(`A plot cannot last ${seconds} s. Check --duration.`);
  const frames = Math.floor(length / hop) + 1;
  const heights = heightsOf(given, fftSize, sampleRate);
  const rows = Array.from(heights, (own) =>
    own >= 0 && own <= 1 ? neighbours(given.flip ? own : 1 - own, height) : null,
  );

  function* runs(): Generator<Float64Array> {
    const run = new Float64Array(rows.length);
    for (let frame = 0; frame < frames; frame++) {
      const [left, right, across] = neighbours((frame * hop) / length, width);
      const inRow = (y: number): number =>
        (1 - across) * positions[y * width + left] + across * positions[y * width + right];
      rows.forEach((row, bin) => {
        run[bin] = row ? (1 - row[2]) * inRow(row[0]) + row[2] * inRow(row[1]) : 0;
      });
      yield run;
    }
  }
  return {
    array: { shape: [rows.length, frames], isFortranOrder: true, isComplex: false, runs },
    options,
  };
}
