import type { BandMatrix, BandProduct, ChirpTables, Fft } from '../kernels.ts';
import type { Arena } from './arena.ts';
import { planFft } from './fft-plan.ts';
import type { Exports } from './instantiate.ts';

export function createFft(wasm: Exports, arena: Arena, size: number): Fft {
  const plan = planFft(arena, size, 'real');
  return {
    forward(signal, at, window, spectrum) {
      const frame = signal.byteOffset + 4 * at;
      wasm.forward(plan, frame, window.byteOffset, spectrum.byteOffset, 2 * spectrum.length);
    },
    inverseAdd(spectrum, window, signal, at) {
      const frame = signal.byteOffset + 4 * at;
      wasm.inverseAdd(plan, spectrum.byteOffset, 2 * spectrum.length, window.byteOffset, frame);
    },
  };
}

export function createChirpFft(wasm: Exports, arena: Arena, tables: ChirpTables): Fft {
  const plan = planFft(arena, tables.size, 'complex');
  const rows = arena.reserve(8 * tables.size);
  const samples = arena.store(tables.samples);

  function direction(
    kernel: Exports[string],
    filterTable: Float64Array,
    binTable: Float64Array,
  ): Fft['forward'] {
    const [filter, bins] = [arena.store(filterTable), arena.store(binTable)];
    return (signal, at, window, spectrum) => {
      kernel(
        plan,
        rows,
        samples,
        filter,
        bins,
        signal.byteOffset + 4 * at,
        window.byteOffset,
        4 * window.length,
        spectrum.byteOffset,
        2 * spectrum.length,
      );
    };
  }

  const inverse = direction(wasm.chirpInverseAdd, tables.synthesisFilter, tables.synthesisBins);
  return {
    forward: direction(wasm.chirpForward, tables.analysisFilter, tables.analysisBins),
    inverseAdd: (spectrum, window, signal, at) => inverse(signal, at, window, spectrum),
  };
}

export function createBandProduct(wasm: Exports, arena: Arena, matrix: BandMatrix): BandProduct {
  const offsets = arena.storeWords(matrix.starts.map((start) => 4 * start));
  const bytes = 4 * matrix.starts.length;
  const weights = arena.store(matrix.weights);
  return (values, out) =>
    wasm.multiplyByBand(offsets, weights, values.byteOffset, out.byteOffset, bytes);
}
