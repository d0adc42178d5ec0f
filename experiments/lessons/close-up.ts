import { toDb } from '../../dsp/decibels.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { shownFrameCount } from '../../dsp/transform/grid.ts';
import { createStft } from '../../dsp/transform/stft.ts';

/** Where the cells of a picture lie. A cell's value is at `frame * bins + bin`. */
export interface Extent {
  frames: number;
  bins: number;
  seconds: [number, number];
  hertz: [number, number];
}

export interface CloseUp extends Extent {
  /** Relative to the loudest cell. */
  levelDb: Float32Array;
  phase: Float32Array;
}

/** Harmonics above this would be too close together to see. */
const TOP_HERTZ = 4000;
const FLOOR_DB = -200;

/** The FFT size nearest to 40 ms, which resolves a voice's harmonics and still follows its glides. */
export function fftSizeFor(sampleRate: number): number {
  return Math.min(Math.max(2 ** Math.round(Math.log2(0.04 * sampleRate)), 256), 16384);
}

/** The low bins of a mono sound's transform. */
export function closeUpOf(kernels: Kernels, sound: Sound, settings: TransformSettings): CloseUp {
  return kernels.scoped(() => {
    const transform = createStft(kernels, settings);
    const { grid } = transform;
    const binHertz = sound.sampleRate * grid.cyclesPerBin;
    const frames = shownFrameCount(grid, sound.channels[0].length);
    const bins = Math.min(Math.ceil(TOP_HERTZ / binHertz) + 1, grid.bins);
    const magnitude = new Float32Array(frames * bins);
    const phase = new Float32Array(frames * bins);
    const row = kernels.allocate(grid.stride);
    const spectra = analyseFrames(transform, readerOf(sound), 0, { start: 0, end: frames });
    spectra.forEach((spectrum, frame) => {
      kernels.magnitude(spectrum, row);
      magnitude.set(row.subarray(0, bins), frame * bins);
      kernels.phase(spectrum, row);
      phase.set(row.subarray(0, bins), frame * bins);
    });
    const peak = magnitude.reduce((a, b) => Math.max(a, b), 0) || 1;
    const hopSeconds = grid.hop / sound.sampleRate;
    return {
      frames,
      bins,
      seconds: [-hopSeconds / 2, (frames - 0.5) * hopSeconds],
      hertz: [-binHertz / 2, (bins - 0.5) * binHertz],
      levelDb: magnitude.map((value) => Math.max(toDb(value / peak), FLOOR_DB)),
      phase,
    };
  });
}
