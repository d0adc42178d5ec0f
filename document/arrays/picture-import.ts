import { toDb } from '../../dsp/decibels.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { NumberArray } from '../../formats/arrays/number-array.ts';
import type { ColourMapName } from '../../formats/pictures/colour-map-names.ts';
import { bestFit, fitOf, undoColourMap } from '../../formats/pictures/colour-maps.ts';
import { findPlot } from '../../formats/pictures/find-plot.ts';
import type { Box, Raster } from '../../formats/pictures/raster.ts';
import { fullScaleOf, stftFor, valueScaleOf } from './conventions.ts';
import { resampleFigure, type Plot } from './figure.ts';
import { importArray, sampleRateOf, type Allocate, type ImportedArray } from './import.ts';
import { layoutOf } from './layout.ts';
import type { ArrayOptions } from './options.ts';
import { readPictureSettings, type PictureSettings } from './picture-settings.ts';
import { toMagnitude } from './scales.ts';

export interface Picture {
  raster: Raster;
  /** What a PNG holds under our keyword. */
  text?: string;
}

/** With no range given: the level of the map's top against a full-scale sine, and librosa's span. */
const ASSUMED = { topDb: -15, spanDb: 80 };
/** In steps of 1/255. JPEG compression and smoothing leave a picture nearer to its map than this. */
const MOST_MEAN_DISTANCE = 26;

function checkCrop({ left, top, width, height }: Box, raster: Raster): void {
  const isInside =
    left >= 0 && top >= 0 && left + width <= raster.width && top + height <= raster.height;
  if (isInside && width > 1 && height > 1 && [left, top, width, height].every(Number.isInteger))
    return;
  throw new InputError(
    `--crop must lie within the picture's ${raster.width} × ${raster.height} pixels, and be at least 2 by 2.`,
  );
}

function recogniseColours(
  raster: Raster,
  box: Box,
  name: ColourMapName | undefined,
  warnings: string[],
): ColourMapName {
  if (name === 'grey') return name;
  const fit = name ? fitOf(name, raster, box) : bestFit(raster, box);
  if (!name && fit.distance > MOST_MEAN_DISTANCE) {
    throw new InputError(
      'Its colours are those of no map that is known here. Choose one with --colormap: grey takes the brightness.',
    );
  }
  if (fit.strayShare > 0.01) {
    const percent = Math.round(100 * fit.strayShare);
    warnings.push(
      `${percent}% of its pixels have colours that the map ${fit.name} lacks, and get the nearest.`,
    );
  }
  return fit.name;
}

/** Sound has more energy at its low frequencies, and little in most places. */
function orientationWarning({ positions }: Plot, { flip, range }: ArrayOptions): string | null {
  const half = positions.length >> 1;
  const meanOf = (part: Float32Array): number =>
    part.reduce((sum, value) => sum + value, 0) / part.length;
  const [upper, lower] = [meanOf(positions.subarray(0, half)), meanOf(positions.subarray(half))];
  if (flip !== undefined || (range && range[0] > range[1]) || upper < lower + 0.05) return null;
  return (
    'Its upper half is the louder. If its low frequencies are at the top, give --flip; if dark ' +
    'means loud, swap the ends of --range.'
  );
}

/** One pixel a coefficient, with each channel's lowest frequency at its bottom. */
function arrayOf({ width, height, positions }: Plot, channels: number, flip = false): NumberArray {
  const rows = height / channels;
  function* runs(): Generator<Float32Array> {
    for (let line = 0; line < height; line++) {
      const y = flip ? line : line + rows - 1 - 2 * (line % rows);
      yield positions.subarray(y * width, (y + 1) * width);
    }
  }
  return { shape: [channels, rows, width], isFortranOrder: false, isComplex: false, runs };
}

/** What our own picture says, as far as it still holds after a crop in time. */
function carriedOptions(settings: PictureSettings, given: ArrayOptions, box: Box): ArrayOptions {
  const { length, ...carried }: ArrayOptions = settings;
  const options: ArrayOptions = {
    ...carried,
    colourMap: 'grey',
    scaling: 'none',
    flip: false,
    ...given,
  };
  const { stft, firstFrame } = stftFor(options, options.fftSize ?? settings.fftSize);
  const margin = firstFrame * stft.hop + (stft.frameOffset ?? 0);
  const frames = Math.floor((settings.length - 2 * margin) / stft.hop) + 1;
  return frames === box.width ? { length, ...options } : options;
}

/** Reads a picture as an array, or as a figure if the options give its duration. */
export async function importPicture(
  { raster, text }: Picture,
  given: ArrayOptions,
  allocate?: Allocate,
): Promise<ImportedArray> {
  const settings = readPictureSettings(raster, text);
  const found = given.crop || settings ? null : findPlot(raster);
  if (found && given.seconds === undefined) {
    throw new InputError(
      'It is a figure with margins. Say how long its plot lasts with --duration, and describe its ' +
        'frequencies with --axis, --fmin and --fmax.',
    );
  }
  const box = given.crop ??
    found ?? { left: 0, top: 0, width: raster.width, height: raster.height };
  checkCrop(box, raster);
  const described: ArrayOptions = settings
    ? carriedOptions(settings, given, box)
    : { scale: 'db', ...given };
  const channels = given.crop ? 1 : (settings?.channels ?? 1);
  if (box.height % channels !== 0) {
    throw new InputError(
      `Its ${box.height} rows cannot be the ${channels} channels that it was saved with. Undo the resizing.`,
    );
  }

  const warnings: string[] = [];
  const colourMap = recogniseColours(raster, box, described.colourMap, warnings);
  const plot = { ...box, positions: undoColourMap(colourMap, raster, box) };
  const { array, options } =
    given.seconds === undefined
      ? {
          array: arrayOf(plot, channels, described.flip),
          options: { transposed: false, ...described },
        }
      : resampleFigure(plot, given.seconds, described);
  const fftSize = fftSizeOf(array, options);
  const fullScale = fullScaleOf(options, stftFor(options, fftSize).stft, sampleRateOf(options));
  if (!options.range) {
    options.range = assumedRange(options, fullScale);
    warnings.push(
      `A picture does not say what its colours stand for. Assuming --range=${options.range.join(':')}.`,
    );
  }

  const isDrawn = settings !== null || given.seconds !== undefined;
  const imported = await importArray(
    array,
    { ...options, colourMap, crop: box },
    allocate,
    isDrawn,
  );
  if (isDrawn) {
    // Black is silence in our pictures, as is all that lies above and below a figure's plot.
    const black = Math.fround(toMagnitude(valueScaleOf(options))(0) / fullScale);
    const isQuietest = options.range[0] < options.range[1];
    for (const values of isQuietest ? imported.attachments.array.channels : []) {
      for (let at = 0; at < values.length; at++) if (values[at] <= black) values[at] = 0;
    }
  }
  const upsideDown = orientationWarning(plot, described);
  return {
    ...imported,
    warnings: [...warnings, ...(upsideDown ? [upsideDown] : []), ...imported.warnings],
  };
}

function fftSizeOf({ shape }: NumberArray, options: ArrayOptions): number {
  try {
    return layoutOf(
      shape.filter((size, axis) => axis > 0 || size > 1),
      options,
    ).fftSize;
  } catch (thrown) {
    if (!(thrown instanceof InputError) || options.seconds !== undefined) throw thrown;
    throw new InputError(`${thrown.message} If its pixels are not coefficients, give --duration.`);
  }
}

function assumedRange(options: ArrayOptions, fullScale: number): [number, number] {
  if (options.scale !== 'db' && options.scale !== 'power-db') {
    throw new InputError('Say what the two ends of its colours stand for, with --range.');
  }
  const top = Math.round(toDb(fullScale) + ASSUMED.topDb);
  return [top - ASSUMED.spanDb, top];
}
