import { InputError } from '../../dsp/input-error.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { applyBank, createMelBank } from '../../dsp/mel/bank.ts';
import type { SoundReader } from '../../dsp/sound.ts';
import { widen } from '../../dsp/spans.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import type { Recipe } from '../document.ts';
import { arrayAmong, type MelDescription } from '../edits/array.ts';
import { checkArrayRecipe } from '../edits/check-array.ts';
import { resultShape } from '../edits/layout.ts';
import { targetOf } from '../edits/target.ts';
import { PieceCache } from '../steps/cache.ts';
import { readReference, referenceOf } from '../steps/reference.ts';
import { fullScaleOf, melFor, stftFor } from './conventions.ts';
import type { ArrayOptions } from './options.ts';

const VALUES_PER_CHUNK = 2 ** 18;
/** Neighbouring chunks read the same pieces of the steps before. */
const CACHE_BYTES = 64 * 2 ** 20;
const DEFAULT_MEL_BANDS = 128;

/** How to write an array. The transform is the document's own. */
export type ExportOptions = ArrayOptions & { melBands?: number };

/** The edited magnitudes of a document, or their mel bands, scaled as the options' library does. */
export interface ExportedFrames {
  channelCount: number;
  length: number;
  rows: number;
  frames: number;
  mel?: MelDescription;
  /** For each channel, frame after frame of `rows` magnitudes. They are made as they are read. */
  chunks(): Generator<Float32Array[]>;
}

/** The sound with its mirror image beyond each end, as `numpy.pad` reflects. */
function reflected(sound: SoundReader): SoundReader {
  const last = sound.length - 1;
  return {
    ...sound,
    id: undefined,
    read(channel, start, out) {
      sound.read(channel, start, out);
      const mirror = (from: number, to: number, axis: number): void => {
        if (to <= from) return;
        const part = out.subarray(from - start, to - start);
        sound.read(channel, 2 * axis - (to - 1), part);
        part.reverse();
      };
      mirror(start, Math.min(start + out.length, 0), 0);
      mirror(Math.max(start, last + 1), start + out.length, last);
    },
  };
}

export function exportedFrames(
  kernels: Kernels,
  source: SoundReader,
  { settings, edits }: Recipe,
  options: ExportOptions,
): ExportedFrames {
  checkArrayRecipe({ settings, edits });
  if (options.from === 'whisper') {
    throw new InputError(
      'Arrays from Whisper can be opened, but not exported. Make them with Whisper itself.',
    );
  }
  if (settings.gabor) {
    throw new InputError(
      'An array is laid out as an STFT is. Switch the Gabor transform off for it.',
    );
  }
  const { sampleRate, channelCount, length } = resultShape(source, edits);
  const grid = gridOf(settings);
  const { window, fftSize, winLength, hop } = settings;
  const center = settings.ends !== 'uncovered';
  const array = arrayAmong(edits);
  const first =
    array?.firstFrame ??
    stftFor({ ...options, window, winLength, hop, center }, fftSize).firstFrame;
  const margin = center ? 0 : first * hop + grid.offset;
  if (length < 2 * margin)
    throw new InputError('The sound is shorter than one frame that is not centred.');
  const frames = shownFrameCount(grid, length - 2 * margin);
  const mel = melFor(options, options.melBands ?? DEFAULT_MEL_BANDS, sampleRate);
  const bank = mel && createMelBank(mel, grid.bins, sampleRate / fftSize);
  const rows = mel?.bands ?? grid.bins;
  const fullScale = fullScaleOf(options, settings, sampleRate);

  function convert(magnitudes: Float32Array, out: Float32Array): void {
    if (bank) applyBank(bank, magnitudes, mel.power, out);
    else out.set(magnitudes.subarray(0, rows));
    const isPower = mel?.power === 2;
    for (let row = 0; row < rows; row++)
      out[row] = fullScale * (isPower ? Math.sqrt(out[row]) : out[row]);
  }

  function* chunks(): Generator<Float32Array[]> {
    const reference = referenceOf(source, {
      settings: { ...settings, melBands: undefined },
      edits,
    });
    const cache = new PieceCache(CACHE_BYTES);
    const step = Math.ceil(VALUES_PER_CHUNK / grid.bins);
    const isReflected = settings.ends === 'reflected' && !array;
    for (let start = first; start < first + frames; start += step) {
      const span = { start, end: Math.min(start + step, first + frames) };
      const read = readReference(
        kernels,
        source,
        reference,
        isReflected ? widen(span, 1) : span,
        cache,
      );
      const input = isReflected ? reflected(read) : read;
      yield Array.from({ length: channelCount }, (_, channel) =>
        kernels.scoped(() => {
          const transform = createStft(kernels, settings);
          const { magnitudes } = targetOf(transform, input, reference.recipe.edits, channel, span);
          const chunk = new Float32Array(rows * magnitudes.rows.length);
          magnitudes.rows.forEach((row, frame) => convert(row, chunk.subarray(frame * rows)));
          return chunk;
        }),
      );
    }
  }
  return { channelCount, length, rows, frames, mel, chunks };
}
