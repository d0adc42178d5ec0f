import FFT from 'fft.js';

/** `abs(librosa.stft(y))` under Hann, as `[bin][frame]`. It shares no code with our transform. */
export function librosaMagnitudes(y: Float32Array, fftSize: number, hop: number): number[][] {
  const fft = new FFT(fftSize);
  const rows = Array.from({ length: fftSize / 2 + 1 }, (): number[] => []);
  const spectrum: number[] = fft.createComplexArray();
  for (let centre = 0; centre <= y.length; centre += hop) {
    const frame = Array.from(
      { length: fftSize },
      (_, n) => (y[centre - fftSize / 2 + n] ?? 0) * Math.sin((Math.PI * n) / fftSize) ** 2,
    );
    fft.realTransform(spectrum, frame);
    rows.forEach((row, bin) => row.push(Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1])));
  }
  return rows;
}

interface NpyOptions {
  type?: string;
  fortran?: boolean;
  version?: number;
}

/** A .npy file of `parts` in the order given; a complex value takes two. */
export function npyFile(shape: number[], parts: number[], options: NpyOptions = {}): Uint8Array {
  const { type = '<f4', fortran = false, version = 1 } = options;
  const order = fortran ? 'True' : 'False';
  const text = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape},), }\n`;
  const header = `\x93NUMPY${String.fromCharCode(version, 0, text.length, 0)}`
    .padEnd(version === 1 ? 10 : 12, '\0')
    .concat(text);
  const size = /f8|c16/.test(type) ? 8 : 4;
  const bytes = new Uint8Array(header.length + size * parts.length);
  bytes.set(Array.from(header, (character) => character.charCodeAt(0)));
  const view = new DataView(bytes.buffer, header.length);
  const set = size === 8 ? 'setFloat64' : 'setFloat32';
  parts.forEach((part, index) => view[set](size * index, part, type[0] !== '>'));
  return bytes;
}

export function npyOfRows(rows: number[][]): Uint8Array {
  return npyFile([rows.length, rows[0].length], rows.flat());
}

/** The error E of `actual`, in decibels. */
export function rowsErrorDb(actual: number[][], wanted: number[][]): number {
  const got = actual.flat();
  let [squaredError, energy] = [0, 0];
  wanted.flat().forEach((value, index) => {
    squaredError += (value - got[index]) ** 2;
    energy += value ** 2;
  });
  return 10 * Math.log10(squaredError / energy);
}
