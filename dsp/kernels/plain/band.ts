import { BAND_WIDTH, type BandMatrix, type BandProduct } from '../kernels.ts';

export function createBandProduct({ starts, weights }: BandMatrix): BandProduct {
  return (values, out) => {
    for (let row = 0; row < starts.length; row++) {
      let sum = 0;
      for (let tap = 0; tap < BAND_WIDTH; tap++) {
        sum += weights[row * BAND_WIDTH + tap] * values[starts[row] + tap];
      }
      out[row] = sum;
    }
  };
}
