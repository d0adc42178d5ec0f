import { InputError } from '../../dsp/input-error.ts';
import { createKernels } from '../../dsp/kernels/default.ts';
import { ALGORITHMS, parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { frameStart, framesTouching } from '../../dsp/transform/grid.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { createRunningOverlapAdd } from '../../dsp/transform/running-overlap-add.ts';
import { checkMagnitudes } from './checks.ts';
import { settingsOf, type Options } from './options.ts';

export interface Stream {
  /** Fed the rows of a spectrogram in order, it puts out sample 0 after this many samples. */
  readonly delay: number;
  /** Takes one frame and gives one hop of samples, in an array that the next call overwrites. */
  push(magnitudes: Float32Array): Float32Array;
}

/** Enough for the longest look-ahead at the largest FFT size. Little of it is touched. */
const MEMORY_BYTES = 2 ** 27;

/** Phase retrieval in real time, by RTPGHI unless the options name another streaming algorithm. */
export function stream(sampleRate: number, options: Options = {}): Stream {
  const settings = settingsOf({ ...options, algorithm: options.algorithm ?? 'rtpghi' }, sampleRate);
  const { label, createStream } = ALGORITHMS[settings.algorithm];
  if (!createStream) throw new InputError(`${label} needs the whole sound. Use retrieve for it.`);
  if (settings.gabor?.lattice === 'hex') {
    throw new InputError(
      'A stream needs the rectangular lattice. Use retrieve for the hexagonal one.',
    );
  }

  const kernels = createKernels(MEMORY_BYTES);
  const transform = createTransform(kernels, settings);
  const { grid } = transform;
  const phases = createStream(transform, parametersOf(settings));
  const row = kernels.allocate(grid.stride);
  const spectrum = kernels.allocate(2 * grid.stride);
  const overlapAdd = createRunningOverlapAdd(transform);
  const output = new Float32Array(grid.hop);
  const firstFrame = framesTouching(grid, { start: 0, end: 1 }).start;
  return {
    delay: -frameStart(grid, firstFrame - phases.lookahead),
    push(magnitudes) {
      checkMagnitudes(magnitudes, grid.bins);
      row.set(magnitudes);
      phases.push(row, null, spectrum);
      output.set(overlapAdd(spectrum));
      return output;
    },
  };
}
