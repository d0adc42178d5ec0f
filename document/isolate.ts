import { weigherOf, type Region } from './edits/region.ts';
import { analyseFrames } from '../dsp/transform/analyse-frames.ts';
import type { Kernels } from '../dsp/kernels/kernels.ts';
import type { TransformSettings } from '../dsp/transform/settings.ts';
import { readPadded, type SoundReader } from '../dsp/sound.ts';
import { frameStart, framesTouching } from '../dsp/transform/grid.ts';
import { allocateSignal } from '../dsp/transform/overlap-add.ts';
import { createTransform } from '../dsp/transform/create-transform.ts';

/** Only what a region holds of a sound, in one channel or all. It is filtered as it is read. */
export function isolate(
  kernels: Kernels,
  sound: SoundReader,
  settings: TransformSettings,
  region: Region,
  onlyChannel: number | null,
): SoundReader {
  const { sampleRate, channelCount, length } = sound;
  const transform = createTransform(kernels, settings);
  const { grid } = transform;
  const frameSeconds = grid.hop / sampleRate;
  const weigh = weigherOf(region, grid.cyclesPerBin * sampleRate, grid.bins, frameSeconds);
  const weights = new Float32Array(grid.bins);

  function filter(channel: number, start: number, out: Float32Array): void {
    const frames = framesTouching(grid, { start, end: start + out.length });
    const signal = allocateSignal(transform, frames.end - frames.start);
    analyseFrames(transform, sound, channel, frames).forEach((spectrum, row) => {
      weigh((frames.start + row) * frameSeconds, weights.fill(0));
      for (let bin = 0; bin < grid.bins; bin++) {
        spectrum[bin] *= weights[bin];
        spectrum[grid.stride + bin] *= weights[bin];
      }
      transform.synthesiseAdd(frames.start + row, spectrum, signal, row * grid.hop);
    });
    readPadded(signal, start - frameStart(grid, frames.start), out);
  }

  return {
    sampleRate,
    channelCount,
    length,
    read(channel, start, out) {
      if ((onlyChannel ?? channel) === channel) kernels.scoped(() => filter(channel, start, out));
      else out.fill(0);
    },
  };
}
