import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { InputError } from '../../dsp/input-error.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import { readerOf } from '../../dsp/sound.ts';
import { framesTouching, gridOf } from '../../dsp/transform/grid.ts';
import { stftOf } from '../../dsp/transform/settings.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { checkBinCount, checkMagnitudes, checkSamples } from './checks.ts';
import { settingsOf, type Options } from './options.ts';

/** The transform of one channel: a row for every frame that touches the sound. */
export interface Spectrogram {
  /** A full-scale sine has magnitude 1. Change them as you like before `retrieve`. */
  magnitudes: Float32Array[];
  /** Radians, measured from the centre of each window. */
  phases: Float32Array[];
  /** Row `r` is centred on sample `(firstFrame + r)·hop`. It is negative. */
  firstFrame: number;
  hop: number;
  /** The number of samples. */
  length: number;
  sampleRate: number;
  /** Bin `m` lies at `m·binHz`; on the hexagonal lattice, half a bin higher in odd frames. */
  binHz: number;
  options: Pick<
    Options,
    'window' | 'fftSize' | 'hop' | 'winLength' | 'frameOffset' | 'ends' | 'gabor'
  >;
}

const BATCH = 256;

/** Analyses one channel. The options that count are `window`, `fftSize`, `winLength`, `hop` and `gabor`. */
export function transform(
  samples: Float32Array,
  sampleRate: number,
  options: Options = {},
): Spectrogram {
  checkSamples(samples);
  const settings = settingsOf(options, sampleRate);
  const grid = gridOf(settings);
  const all = framesTouching(grid, { start: 0, end: samples.length });
  const source = readerOf({ sampleRate, channels: [samples] });
  const [magnitudes, phases]: Float32Array[][] = [[], []];

  const kernels = defaultKernels();
  for (let start = all.start; start < all.end; start += BATCH) {
    kernels.scoped(() => {
      const frames = { start, end: Math.min(start + BATCH, all.end) };
      const row = kernels.allocate(grid.stride);
      for (const spectrum of analyseFrames(createTransform(kernels, settings), source, 0, frames)) {
        kernels.magnitude(spectrum, row);
        magnitudes.push(row.slice(0, grid.bins));
        kernels.phase(spectrum, row);
        phases.push(row.slice(0, grid.bins));
      }
    });
  }
  return {
    magnitudes,
    phases,
    firstFrame: all.start,
    hop: grid.hop,
    length: samples.length,
    sampleRate,
    binHz: grid.cyclesPerBin * sampleRate,
    options: { ...stftOf(settings), gabor: options.gabor ?? null },
  };
}

/** Throws an `InputError` if a spectrogram's rows do not fit its transform. */
export function checkShape(spectrogram: Spectrogram): void {
  if (!spectrogram?.magnitudes || !spectrogram.options) {
    throw new InputError(
      'A spectrogram is the whole object that transform gives. For bare magnitudes, use openArray.',
    );
  }
  const { magnitudes, length, sampleRate, options } = spectrogram;
  const grid = gridOf(settingsOf(options, sampleRate));
  const { start, end } = framesTouching(grid, { start: 0, end: length });
  if (magnitudes.length !== end - start) {
    throw new InputError(`${length} samples need ${end - start} frames, not ${magnitudes.length}.`);
  }
  for (const row of magnitudes) checkBinCount(row, grid.bins);
}

/** The error E in dB of `samples` against a spectrogram's magnitudes, or null if those are silent. */
export function error(spectrogram: Spectrogram, samples: Float32Array): number | null {
  checkShape(spectrogram);
  checkSamples(samples);
  if (samples.length !== spectrogram.length) {
    throw new InputError(
      `The spectrogram is of ${spectrogram.length} samples, not ${samples.length}.`,
    );
  }
  for (const row of spectrogram.magnitudes) checkMagnitudes(row, row.length);
  const { magnitudes } = transform(samples, spectrogram.sampleRate, spectrogram.options);
  const sums = { squaredError: 0, energy: 0 };
  spectrogram.magnitudes.forEach((row, frame) =>
    row.forEach((wanted, bin) => {
      sums.squaredError += (wanted - magnitudes[frame][bin]) ** 2;
      sums.energy += wanted ** 2;
    }),
  );
  return errorDb(sums);
}
