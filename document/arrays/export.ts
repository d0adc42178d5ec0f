import { toDb } from '../../dsp/decibels.ts';
import { winLengthOf } from '../../dsp/transform/settings.ts';
import { npyHeaderBytes } from '../../formats/arrays/npy.ts';
import { greyPngChunks } from '../../formats/pictures/png-writer.ts';
import { checkPixelCount } from '../../formats/pictures/raster.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { SoundReader } from '../../dsp/sound.ts';
import type { Recipe } from '../document.ts';
import { valueScaleOf } from './conventions.ts';
import { exportedFrames, type ExportOptions } from './export-frames.ts';
import {
  PICTURE_KEYWORD,
  PICTURE_SPAN_DB,
  stampPixels,
  type PictureSettings,
} from './picture-settings.ts';
import { fromMagnitude, powerOf } from './scales.ts';

type Chunks = Generator<Uint8Array<ArrayBuffer>>;

/** Room for painting above the loudest coefficient. */
const HEADROOM_DB = 6;
const WHITE = 2 ** 16 - 1;

/**
 * The edited magnitudes as a .npy file, by default laid out and scaled as `abs(librosa.stft(y))` is.
 * Fortran order, which librosa gives too, puts frame after frame, so no more than a chunk is held.
 */
export function* npyChunks(
  kernels: Kernels,
  source: SoundReader,
  recipe: Recipe,
  options: ExportOptions = {},
): Chunks {
  const { channelCount, rows, frames, chunks } = exportedFrames(kernels, source, recipe, options);
  const convert = fromMagnitude(valueScaleOf(options));
  const shape = channelCount > 1 ? [channelCount, rows, frames] : [rows, frames];
  // The same bytes in C order are the transpose.
  yield options.transposed ? npyHeaderBytes(shape.reverse(), false) : npyHeaderBytes(shape);
  for (const channels of chunks()) {
    const bytes = new DataView(new ArrayBuffer(4 * channelCount * channels[0].length));
    channels.forEach((values, channel) => {
      for (let at = 0; at < values.length; at++) {
        bytes.setFloat32(4 * (at * channelCount + channel), convert(values[at]), true);
      }
    });
    yield new Uint8Array(bytes.buffer);
  }
}

/** The edited magnitudes as a 16-bit grey PNG of their decibels, and the settings that it carries. */
export function pictureOfMagnitudes(
  kernels: Kernels,
  source: SoundReader,
  recipe: Recipe,
  given: ExportOptions = {},
): { settings: PictureSettings; chunks: Chunks } {
  const scale = given.mel && powerOf(valueScaleOf(given)) === 2 ? 'power-db' : 'db';
  const options = { ...given, scale, normalized: false, scaling: 'none' } as const;
  const { channelCount, length, rows, frames, mel, chunks } = exportedFrames(
    kernels,
    source,
    recipe,
    options,
  );
  checkPixelCount({ width: frames, height: channelCount * rows });
  const all = [...chunks()];
  const peak = all
    .flat()
    .reduce((most, values) => values.reduce((a, b) => Math.max(a, b), most), 0);
  const whiteDb = Math.ceil(toDb(Math.max(peak, 1e-9))) + HEADROOM_DB;
  const { window, fftSize, hop, ends } = recipe.settings;
  const settings: PictureSettings = {
    ...{ sampleRate: source.sampleRate, channels: channelCount, length },
    ...{ window, fftSize, winLength: winLengthOf(recipe.settings), hop },
    center: ends !== 'uncovered',
    padding: ends === 'reflected' ? 'reflect' : 'zeros',
    scale,
    range: [whiteDb - PICTURE_SPAN_DB, whiteDb],
    ...(mel && { mel: mel.scale, melNorm: mel.norm, fmin: mel.lowHz, fmax: mel.highHz }),
  };

  const position = fromMagnitude(valueScaleOf(settings));
  const greys = new Uint16Array(channelCount * rows * frames);
  let first = 0;
  for (const channels of all) {
    channels.forEach((values, channel) =>
      values.forEach((magnitude, at) => {
        const y = (channel + 1) * rows - 1 - (at % rows);
        const grey = magnitude > 0 ? Math.round(WHITE * position(magnitude)) : 0;
        greys[y * frames + first + Math.floor(at / rows)] = Math.max(grey, 0);
      }),
    );
    first += channels[0].length / rows;
  }
  stampPixels(greys, frames, settings);
  const text = { keyword: PICTURE_KEYWORD, text: JSON.stringify(settings) };
  return { settings, chunks: greyPngChunks(greys, frames, text) };
}
