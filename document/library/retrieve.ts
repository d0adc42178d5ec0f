import { defaultKernels } from '../../dsp/kernels/default.ts';
import type { Plane } from '../../dsp/kernels/kernels.ts';
import { allocateUnsetPlane } from '../../dsp/kernels/plane.ts';
import { handoverOf, linksOf, solveBlock, type Links } from '../rebuild/chain.ts';
import { planBlocks, solvingOrder } from '../rebuild/plan.ts';
import { frameStart } from '../../dsp/transform/grid.ts';
import { edgeGain, synthesise } from '../../dsp/transform/overlap-add.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { checkMagnitudes } from './checks.ts';
import { settingsOf, type Options } from './options.ts';
import { checkShape, type Spectrogram } from './spectrogram.ts';

/** The rows in the kernels' memory, where checking them costs a tenth of what it does outside. */
function magnitudesOf({ kernels, grid }: Transform, rows: Float32Array[]): Plane {
  const plane = allocateUnsetPlane(kernels, rows.length, grid.stride);
  plane.rows.forEach((copy, row) => {
    copy.set(rows[row]);
    for (let bin = grid.bins; bin < grid.stride; bin++) copy[bin] = 0;
    if (!kernels.areMagnitudes(copy)) checkMagnitudes(copy, grid.stride);
  });
  return plane;
}

function spectraOf(
  { kernels, grid }: Transform,
  magnitudes: Plane,
  phases: Float32Array[],
): Float32Array[] {
  const phase = kernels.allocate(grid.stride);
  return magnitudes.rows.map((magnitude, row) => {
    const spectrum = kernels.allocateUnset(2 * grid.stride);
    phase.set(phases[row] ?? []);
    kernels.fromPolar(magnitude, phase, spectrum);
    return spectrum;
  });
}

/**
 * Finds a phase for a spectrogram's magnitudes, and returns the samples. Only the algorithm
 * `original` looks at its phases, which makes that the exact inverse of `transform`.
 */
export function retrieve(spectrogram: Spectrogram, options: Options = {}): Float32Array {
  checkShape(spectrogram);
  const settings = settingsOf({ ...options, ...spectrogram.options }, spectrogram.sampleRate);
  const { length, firstFrame } = spectrogram;
  const samples = new Float32Array(length);
  const kernels = defaultKernels();
  const blocks = planBlocks(settings, length);
  const links = new Map<number, Links>();

  for (const index of solvingOrder(blocks)) {
    const block = blocks[index];
    const carry = (!block.startsChain && links.get(index - 1)?.carry) || [];
    const lead = links.get(index + 1)?.lead;
    // The order looks back by two blocks at most.
    links.delete(index - 3);
    kernels.scoped(() => {
      const transform = createTransform(kernels, settings);
      const { grid } = transform;
      const frames = block.solved;
      const rows = { start: frames.start - firstFrame, end: frames.end - firstFrame };
      const magnitudes = magnitudesOf(
        transform,
        spectrogram.magnitudes.slice(rows.start, rows.end),
      );
      const originals =
        settings.algorithm === 'original'
          ? spectraOf(transform, magnitudes, spectrogram.phases.slice(rows.start, rows.end))
          : [];
      const knownPhases = magnitudes.rows.map(() => null);
      const handover = handoverOf(grid, block);
      const problem = { transform, frames, length, magnitudes, originals, knownPhases, handover };
      const { spectra } = solveBlock(problem, settings, block, { carry, lead });
      links.set(index, linksOf(transform, block, spectra));

      const gain = edgeGain(transform, frames, length);
      const signal = kernels.allocateUnset(gain.length);
      synthesise(transform, frames.start, spectra, gain, signal);
      const first = frameStart(grid, frames.start);
      samples.set(
        signal.subarray(block.samples.start - first, block.samples.end - first),
        block.samples.start,
      );
    });
  }
  return samples;
}
