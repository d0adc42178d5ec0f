import { expect, test } from 'vitest';
import { plainKernels } from '../kernels/plain/index.ts';
import { noise } from '../testing/signals.ts';
import { createStft } from './stft.ts';

const { grid, analyse } = createStft(plainKernels, { window: 'hann', fftSize: 256, hop: 64 });

test('coefficients follow the definition, with phase measured from the centre', () => {
  const [signal] = noise(300).channels;
  const spectrum = new Float32Array(2 * grid.stride);
  analyse(0, signal, 20, spectrum);
  for (const bin of [0, 1, 37, 127, 128]) {
    let [real, imaginary] = [0, 0];
    for (let l = -128; l < 128; l++) {
      const weighted = (signal[148 + l] * Math.cos((Math.PI * l) / 256) ** 2) / 64;
      real += weighted * Math.cos((2 * Math.PI * bin * l) / 256);
      imaginary -= weighted * Math.sin((2 * Math.PI * bin * l) / 256);
    }
    expect(spectrum[bin]).toBeCloseTo(real, 6);
    expect(spectrum[grid.stride + bin]).toBeCloseTo(imaginary, 6);
  }
});

test('a full-scale sine has magnitude 1', () => {
  const sine = Float32Array.from({ length: 256 }, (_, n) => Math.sin((2 * Math.PI * 20 * n) / 256));
  const spectrum = new Float32Array(2 * grid.stride);
  analyse(0, sine, 0, spectrum);
  expect(Math.hypot(spectrum[20], spectrum[grid.stride + 20])).toBeCloseTo(1, 5);
});
