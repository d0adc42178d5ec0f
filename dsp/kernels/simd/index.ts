import type { Grid } from '../../transform/grid.ts';
import type { Kernels } from '../kernels.ts';
import { Arena } from './arena.ts';
import { fastFftSize } from './fft-plan.ts';
import { createBandProduct, createChirpFft, createFft } from './ffts.ts';
import { instantiate } from './instantiate.ts';

/** Three rows of the widest grid, with room to spare. */
const SWEEP_SCRATCH_BYTES = 2 ** 19 + 2 ** 16;

/** The phase that bin 1 gains in a hop, as an integer with 2³² to a turn. */
function turnPerBin({ hop, cyclesPerBin }: Grid): number {
  return Math.round(hop * cyclesPerBin * 2 ** 32) | 0;
}

/** The kernels in WebAssembly SIMD, with a memory of their own. Throws where that is unsupported. */
export function createSimdKernels(memoryBytes: number): Kernels {
  const { wasm, buffer } = instantiate(memoryBytes);
  const arena = new Arena(buffer, wasm.firstFreeAddress());
  const scratch = arena.reserve(SWEEP_SCRATCH_BYTES);

  return {
    name: 'WebAssembly SIMD',
    allocate: (length) => arena.allocate(length),
    allocateUnset: (length) => arena.allocateUnset(length),
    scoped: (work) => arena.scoped(work),
    fastFftSize,
    createBandProduct: (matrix) => createBandProduct(wasm, arena, matrix),
    createFft: (size) => createFft(wasm, arena, size),
    createChirpFft: (tables) => createChirpFft(wasm, arena, tables),

    magnitude: (spectrum, out) =>
      wasm.magnitude(spectrum.byteOffset, out.byteOffset, 4 * out.length),
    phase: (spectrum, out) => wasm.phase(spectrum.byteOffset, out.byteOffset, 4 * out.length),
    fromPolar: (radius, angle, spectrum) =>
      wasm.fromPolar(radius.byteOffset, angle.byteOffset, spectrum.byteOffset, 4 * radius.length),
    logarithm: (values, out) => wasm.logarithm(values.byteOffset, out.byteOffset, 4 * out.length),
    peak: (values) => wasm.peak(values.byteOffset, 4 * values.length),
    areMagnitudes: (values) => wasm.areMagnitudes(values.byteOffset, 4 * values.length) !== 0,
    mix: (a, weightA, b, weightB, out) =>
      wasm.mix(a.byteOffset, weightA, b.byteOffset, weightB, out.byteOffset, 4 * out.length),
    multiply: (values, gains) =>
      wasm.multiply(values.byteOffset, gains.byteOffset, 4 * values.length),
    addProduct: (values, at, gains, out, outAt) =>
      wasm.addProduct(
        values.byteOffset + 4 * at,
        gains.byteOffset,
        out.byteOffset + 4 * outAt,
        4 * gains.length,
      ),
    fillUnknown: (values, fallback, offset) =>
      wasm.fillUnknown(values.byteOffset, fallback.byteOffset + 4 * offset, 4 * values.length),
    squaredDistance: (a, b) => wasm.squaredDistance(a.byteOffset, b.byteOffset, 4 * a.length),

    projectOntoMagnitudes: (spectrum, magnitude, pinned) =>
      wasm.projectOntoMagnitudes(
        spectrum.byteOffset,
        magnitude.byteOffset,
        pinned?.byteOffset ?? 0,
        4 * magnitude.length,
      ),
    refine(analysed, { magnitude, spectrum, lastAnalysed, pinned }, weights) {
      wasm.refine(
        analysed.byteOffset,
        magnitude.byteOffset,
        spectrum.byteOffset,
        lastAnalysed.byteOffset,
        pinned?.byteOffset ?? 0,
        weights.momentum,
        weights.feedback,
        4 * magnitude.length,
      );
    },

    timeGradient(log, grid, out) {
      const slopeScale = grid.hop / (2 * grid.gamma * grid.cyclesPerBin);
      wasm.timeGradient(
        log.byteOffset,
        out.byteOffset,
        grid.bins,
        4 * grid.stride,
        slopeScale,
        turnPerBin(grid),
      );
    },
    integrateFrame(previous, current, grid, tolerance) {
      wasm.integrateFrame(
        previous.magnitude.byteOffset,
        previous.timeGradient.byteOffset,
        previous.phase.byteOffset,
        current.magnitude.byteOffset,
        current.timeGradient.byteOffset,
        current.frequencyGradient.byteOffset,
        current.phase.byteOffset,
        tolerance,
        4 * grid.stride,
        scratch,
      );
    },
    integratePlane({ magnitude, timeGradient, frequencyGradient, phase }, { stride }, tolerances) {
      arena.scoped(() => {
        const count = phase.data.length;
        wasm.integratePlane(
          magnitude.data.byteOffset,
          timeGradient.data.byteOffset,
          frequencyGradient.data.byteOffset,
          phase.data.byteOffset,
          count,
          stride,
          arena.store(tolerances),
          tolerances.length,
          arena.allocate(count / 2 + stride).byteOffset,
          arena.allocate(count / 4).byteOffset,
          arena.reserve(4 * count + 4),
          arena.reserve(4 * count),
          arena.reserve(4 * count),
        );
      });
    },
    lockToPeaks(log, grid, phase) {
      wasm.lockToPeaks(
        log.byteOffset,
        phase.byteOffset,
        grid.bins,
        4 * grid.stride,
        turnPerBin(grid),
        scratch,
      );
    },
  };
}
