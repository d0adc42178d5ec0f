import { afterEach, describe, expect, test, vi } from 'vitest';
import { wrap } from '../../phase.ts';
import { uniform } from '../../random.ts';
import { render } from '../../../document/render.ts';
import { ALGORITHMS } from '../../retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../../document/settings.ts';
import { FFT_SIZES } from '../../transform/settings.ts';
import { differenceDb } from '../../testing/measure.ts';
import { mono } from '../../testing/signals.ts';
import { gridOf } from '../../transform/grid.ts';
import { createKernels, defaultKernels } from '../default.ts';
import { plainKernels } from '../plain/index.ts';
import { allocatePlane, copyInto } from '../plane.ts';
import { createSimdKernels } from './index.ts';

const simd = createSimdKernels(2 ** 26);
const grid = gridOf({ window: 'gauss', fftSize: 256, hop: 50 });
const { stride, bins } = grid;

/** Runs `work` on each back end, with a maker of seeded rows whose padding is zero. */
function onBoth(work) {
  return [simd, plainKernels].map((kernels) => {
    let seed = 0;
    const rows = (count, value = (u) => 2 * u - 1) => {
      const plane = allocatePlane(kernels, count, stride);
      for (const row of plane.rows) {
        seed++;
        for (let bin = 0; bin < bins; bin++) row[bin] = value(uniform(seed, bin));
      }
      return plane;
    };
    return kernels.scoped(() =>
      Float32Array.from(work(kernels, (...rest) => rows(...rest).data, rows)),
    );
  });
}

function expectSameAngles([fast, plain]) {
  plain.forEach((angle, index) => {
    if (index % stride >= bins) return;
    if (Number.isNaN(angle)) expect(fast[index]).toBeNaN();
    else expect(Math.abs(wrap(fast[index] - angle))).toBeLessThan(1e-4);
  });
}

const level = (u) => 10 ** (-8 * u);
const sometimes = (share) => (u) => (u < share ? u / share : NaN);

afterEach(() => vi.unstubAllGlobals());

test('SIMD is the default, and fft.js takes over without WebAssembly', () => {
  expect(defaultKernels().name).toBe(simd.name);
  vi.stubGlobal('WebAssembly', undefined);
  expect(createKernels(2 ** 24)).toBe(plainKernels);
});

test('running out of memory is an error, after which the kernels still work', () => {
  expect(() => simd.scoped(() => simd.allocate(2 ** 25))).toThrow(/working memory/);
  expect(simd.scoped(() => simd.peak(copyInto(simd, [1, 5, 2])))).toBe(5);
});

test.each([simd, plainKernels])('$name knows what can be a magnitude, in any lane', (kernels) => {
  const accepts = (value, at) =>
    kernels.scoped(() => kernels.areMagnitudes(kernels.allocate(9).fill(value, at, at + 1)));
  for (let at = 0; at < 9; at++) {
    for (const value of [0, -0, 1e-44, 3e38]) expect(accepts(value, at)).toBe(true);
    for (const value of [-1e-44, -1, NaN, Infinity]) expect(accepts(value, at)).toBe(false);
  }
});

describe('the two back ends agree', () => {
  test.each([32, 64, ...FFT_SIZES])('on the FFT of size %i, both ways', (size) => {
    const [fast, plain] = onBoth((kernels) => {
      const random = (length, seed) =>
        copyInto(
          kernels,
          Array.from({ length }, (_, n) => uniform(seed, n) - 0.5),
        );
      const fft = kernels.createFft(size);
      const [signal, window, spectrum] = [
        random(size + 7, 1),
        random(size, 2),
        kernels.allocate(size + 8),
      ];
      fft.forward(signal, 3, window, spectrum);
      fft.inverseAdd(spectrum, window, signal, 5);
      return [...spectrum.map((part) => part / Math.sqrt(size)), ...signal];
    });
    expect(differenceDb(fast, plain)).toBeLessThan(-125);
  });

  test.each(
    Object.entries({
      magnitude: (k, row, out) => k.magnitude(row(2), out.subarray(0, stride)),
      logarithm: (k, row, out) => k.logarithm(row(2, level), out),
      fromPolar: (k, row, out) =>
        k.fromPolar(
          row(1),
          row(1, (u) => 7 * u - 3.5),
          out,
        ),
      mix: (k, row, out) => k.mix(row(2), 0.3, row(2), -2, out),
      multiply: (k, row, out) => k.multiply(out, row(2)),
      projectOntoMagnitudes: (k, row, out) =>
        (out[bins] = k.projectOntoMagnitudes(out, row(1, level), null)),
      squaredDistance: (k, row, out) => out.fill(k.squaredDistance(row(1), row(1))),
      refine(k, row, out) {
        const frame = { magnitude: row(1, level), spectrum: row(2), lastAnalysed: row(2) };
        k.refine(
          out,
          { ...frame, pinned: row(2, sometimes(0.2)) },
          { momentum: 0.4, feedback: 0.6 },
        );
        k.mix(out, 1, frame.spectrum, 3, out);
        k.mix(out, 1, frame.lastAnalysed, 5, out);
      },
    }),
  )('on %s', (_, run) => {
    const [fast, plain] = onBoth((kernels, row) => {
      const out = row(2);
      run(kernels, row, out);
      return out;
    });
    expect(differenceDb(fast, plain)).toBeLessThan(-120);
  });

  test.each(
    Object.entries({
      phase: (k, row, out) => k.phase(row(2), out),
      timeGradient: (k, row, out) => k.timeGradient(row(1), grid, out),
      lockToPeaks: (k, row, out) => k.lockToPeaks(row(1), grid, out),
      integrateFrame(k, row, out) {
        const frame = (phase) => ({
          magnitude: row(1, level),
          timeGradient: row(1),
          frequencyGradient: row(1),
          phase,
        });
        out.set(row(1, sometimes(0.05)));
        k.integrateFrame(frame(row(1)), frame(out), grid, 1e-6);
      },
    }),
  )('on %s', (_, run) => {
    const results = onBoth((kernels, row) => {
      const out = row(1);
      run(kernels, row, out);
      return out;
    });
    expectSameAngles(results);
  });

  test('on the plane of PGHI, where no two magnitudes share a bucket', () => {
    const results = onBoth((kernels, _, rows) => {
      const magnitude = rows(3);
      magnitude.rows.forEach((row, frame) => {
        for (let bin = 0; bin < bins; bin++) row[bin] = 0.94 ** ((151 * (3 * bin + frame)) % 389);
        row[60] = 0;
      });
      const phase = rows(3, () => NaN);
      phase.rows[0][20] = 1;
      const field = { magnitude, phase, timeGradient: rows(3), frequencyGradient: rows(3) };
      kernels.integratePlane(field, grid, [1e-9]);
      return phase.data;
    });
    expectSameAngles(results);
  });

  test.each(Object.keys(ALGORITHMS).filter((name) => name !== 'original'))(
    'on the error of %s',
    (algorithm) => {
      const sweep = (n) => Math.sin((Math.PI * n) / 6000) ** 2 * Math.sin(n / 2 + (n * n) / 3e4);
      const settings = { ...DEFAULT_SETTINGS, algorithm, fftSize: 256, hop: 64, iterations: 4 };
      const document = { source: mono(6000, sweep), settings, edits: [] };
      const [fast, plain] = [simd, plainKernels].map((k) => render(document, undefined, k).errorDb);
      expect(Math.abs(fast - plain)).toBeLessThan(1);
    },
  );
});
