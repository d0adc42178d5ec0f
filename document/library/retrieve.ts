import { defaultKernels } from '../../dsp/kernels/default.ts';
import type { Plane } from '../../dsp/kernels/kernels.ts';
import { allocateUnsetPlane, copyInto } from '../../dsp/kernels/plane.ts';
import { carryOf, handoverOf, leadOf, meetLead, parametersFor } from '../rebuild/chain.ts';
import { planBlocks, solvingOrder } from '../rebuild/plan.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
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
  const carries = new Map<number, Float32Array[]>();
  let lead: Float32Array[] = [];

  for (const index of solvingOrder(blocks)) {
    const block = blocks[index];
    const carry = (!block.startsChain && carries.get(index - 1)) || [];
    carries.delete(index - 1);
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
      const knownPhases = magnitudes.rows.map((_, row) =>
        carry[row] ? copyInto(kernels, carry[row]) : null,
      );
      const handover = handoverOf(grid, block);
      const problem = { transform, frames, length, magnitudes, originals, knownPhases, handover };
      const { spectra } = ALGORITHMS[settings.algorithm].solve(
        problem,
        parametersFor(settings, block),
      );
      if (blocks[index + 1]?.startsChain) meetLead(problem, spectra, block, lead, settings);
      else carries.set(index, carryOf(transform, block, spectra));
      lead = leadOf(grid, block, spectra) ?? lead;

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
