import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { wrap } from '../../dsp/phase.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { cellsOf, loudnessMask, spectrogramOf, type Extent } from './spectrogram.ts';

export interface PhaseError extends Extent {
  /** The result's phase less the original's, in degrees. */
  values: Float32Array;
  /** From 1 for the loud cells to 0 for those whose phase does not matter. */
  mask: Float32Array;
}

export function phaseErrorOf(
  kernels: Kernels,
  original: Sound,
  result: Sound,
  settings: TransformSettings,
): PhaseError {
  const levels = spectrogramOf(kernels, original, settings);
  const [before, after] = [original, result].map((sound) =>
    kernels.scoped(() => {
      const transform = createStft(kernels, settings);
      const spectra = analyseFrames(transform, readerOf(sound), 0, {
        start: 0,
        end: levels.frames,
      });
      const row = kernels.allocate(transform.grid.stride);
      const phases = spectra.map((spectrum) => {
        kernels.phase(spectrum, row);
        return row.slice();
      });
      return cellsOf(levels, phases);
    }),
  );
  const values = after.map((phase, cell) => (wrap(phase - before[cell]) * 180) / Math.PI);
  return { ...levels, values, mask: loudnessMask(levels) };
}
