import type { Recipe } from '../document.ts';
import { resultShape } from '../edits/layout.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { targetOf } from '../edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { excerptReader, type Excerpt, type SoundReader, type Span } from '../../dsp/sound.ts';
import { frameStart } from '../../dsp/transform/grid.ts';
import { allocateSignal } from '../../dsp/transform/overlap-add.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';

export interface PreviewTask {
  recipe: Recipe;
  /** The frames that have just been edited. */
  frames: Span;
  channel: number;
  /** That channel of the result so far, under those frames. */
  result: Excerpt;
}

/** Where the sound has to grow by more than this, the phase it has now is no guide. */
const TRUSTED_GAIN = 2;

/**
 * A quick, local stand-in for the result after an edit. It keeps the phase that is playing wherever
 * it can, lets RTPGHI find the rest, and adds only the difference, so its borders cannot click.
 */
export function previewEdit(
  kernels: Kernels,
  source: SoundReader,
  { recipe, frames, channel, result }: PreviewTask,
): Excerpt {
  const playing = excerptReader(result);

  const samples = kernels.scoped(() => {
    const transform = createTransform(kernels, recipe.settings);
    const { grid } = transform;
    const { magnitudes, originals } = targetOf(transform, source, recipe.edits, channel, frames);
    const current = analyseFrames(transform, playing, 0, frames);
    const level = kernels.allocate(grid.stride);
    const knownPhases = current.map((spectrum, row) => {
      const phase = kernels.allocate(grid.stride);
      kernels.phase(spectrum, phase);
      kernels.magnitude(spectrum, level);
      const wanted = magnitudes.rows[row];
      for (let bin = 0; bin < grid.bins; bin++) {
        if (wanted[bin] > TRUSTED_GAIN * level[bin]) phase[bin] = NaN;
      }
      return phase;
    });

    const problem = {
      transform,
      frames,
      length: resultShape(source, recipe.edits).length,
      magnitudes,
      originals,
      knownPhases,
    };
    const signal = allocateSignal(transform, current.length);
    const first = frameStart(grid, frames.start);
    playing.read(0, first, signal);
    const parameters = { ...parametersOf(recipe.settings), lookahead: 1 };
    ALGORITHMS.rtpghi.solve(problem, parameters).spectra.forEach((spectrum, row) => {
      kernels.mix(spectrum, 1, current[row], -1, spectrum);
      transform.synthesiseAdd(frames.start + row, spectrum, signal, row * grid.hop);
    });
    return signal.slice(result.start - first, playing.length - first);
  });
  return { ...result, channels: [samples] };
}
