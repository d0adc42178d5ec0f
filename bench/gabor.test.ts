import { expect, test } from 'vitest';
import { pghiErrorDb } from './gabor.ts';

test('PGHI on the hexagonal lattice is at most 1 dB worse than on the rectangular one', () => {
  const [rect, hex] = ['rect', 'hex'].map((lattice) => pghiErrorDb({ criticalHz: 50, lattice }));
  expect(rect).toBeLessThan(-20);
  expect(hex).toBeLessThan(rect + 1);
});
