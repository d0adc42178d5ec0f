import type { Recipe } from '../document.ts';
import { checkArrayRecipe } from '../edits/check-array.ts';
import { resultShape } from '../edits/layout.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { SoundReader } from '../../dsp/sound.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { fullScaleOf } from './npy-layout.ts';
import { npyHeaderBytes } from '../../formats/arrays/npy.ts';
import { InputError } from '../../dsp/input-error.ts';
import { PieceCache } from '../steps/cache.ts';
import { readReference, referenceOf } from '../steps/reference.ts';

const VALUES_PER_CHUNK = 2 ** 18;
/** Neighbouring chunks read the same pieces of the steps before. */
const CACHE_BYTES = 64 * 2 ** 20;

/**
 * The edited magnitudes as a .npy file, laid out and scaled as `abs(librosa.stft(y))` is. Fortran
 * order, which librosa gives too, puts frame after frame, so no more than a chunk is ever held.
 */
export function* npyChunks(
  kernels: Kernels,
  source: SoundReader,
  { settings, edits }: Recipe,
): Generator<Uint8Array<ArrayBuffer>> {
  checkArrayRecipe({ settings, edits });
  if (settings.gabor) {
    throw new InputError(
      'An array is laid out as an STFT is. Switch the Gabor transform off for it.',
    );
  }
  const { channelCount, length } = resultShape(source, edits);
  const grid = gridOf(settings);
  const { bins } = grid;
  const frames = shownFrameCount(grid, length);
  const fullScale = fullScaleOf(settings);
  yield npyHeaderBytes(channelCount > 1 ? [channelCount, bins, frames] : [bins, frames]);

  const reference = referenceOf(source, { settings, edits });
  const cache = new PieceCache(CACHE_BYTES);
  const step = Math.ceil(VALUES_PER_CHUNK / bins);
  for (let start = 0; start < frames; start += step) {
    const end = Math.min(start + step, frames);
    const input = readReference(kernels, source, reference, { start, end }, cache);
    const chunk = new DataView(new ArrayBuffer(4 * channelCount * bins * (end - start)));
    for (let channel = 0; channel < channelCount; channel++) {
      kernels.scoped(() => {
        const transform = createStft(kernels, settings);
        const { magnitudes } = targetOf(transform, input, reference.recipe.edits, channel, {
          start,
          end,
        });
        magnitudes.rows.forEach((magnitude, row) => {
          for (let bin = 0; bin < bins; bin++) {
            const index = (row * bins + bin) * channelCount + channel;
            chunk.setFloat32(4 * index, fullScale * magnitude[bin], true);
          }
        });
      });
    }
    yield new Uint8Array(chunk.buffer);
  }
}
