import {
  interpolateCividis,
  interpolateInferno,
  interpolateLab,
  interpolateMagma,
  interpolateViridis,
  piecewise,
  rgb,
} from 'd3';
import { expect, test } from 'vitest';
import { paletteOf } from './colour-maps.ts';

test.each([
  ['magma', interpolateMagma],
  ['inferno', interpolateInferno],
  ['viridis', interpolateViridis],
  ['cividis', interpolateCividis],
  ['grey', interpolateLab('black', 'white')],
  ['diverging', piecewise(interpolateLab, ['#b5e6ff', '#2f86d6', '#2b2e36', '#d6602f', '#ffd9a8'])],
])('%s is within 2 of 255 steps of its whole table', (name, colourAt) => {
  const palette = paletteOf(name);
  for (let step = 0; step < 256; step++) {
    const { r, g, b } = rgb(colourAt(step / 255));
    const errors = [r, g, b].map((value, at) => Math.abs(value - palette[4 * step + at]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  }
});
