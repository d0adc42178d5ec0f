import { expect, test } from 'vitest';
import { figuresOf } from '../../document/rebuild/figures.ts';
import { planBlocks } from '../../document/rebuild/plan.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { RunningFigures } from './running-figures.ts';

const FRAMES = 3000;
const blocks = planBlocks(DEFAULT_SETTINGS, FRAMES * DEFAULT_SETTINGS.hop);

function measured(index: number, squaredError: number, energy = 1) {
  const { start, end } = blocks[index].measured;
  const filled = (value: number) => new Float32Array(end - start).fill(value);
  return { squaredErrors: filled(squaredError), energies: filled(energy), convergence: [9, 5] };
}

test('figures kept up block by block equal those joined afresh', () => {
  const running = new RunningFigures(blocks, FRAMES);
  const first = measured(0, 0.5);
  for (const measurements of [
    [[first, null, measured(2, 0.125)]],
    [[first, measured(1, 0.25), null]],
    [[null, measured(1, 0.0625), null]],
  ]) {
    expect(running.of(measurements)).toEqual(figuresOf(blocks, measurements, FRAMES));
  }
});

test('a nearly silent frame has no error of its own', () => {
  const measurements = [[measured(0, 0.01), measured(1, 1e-7, 1e-7), measured(2, 1e-4, 0.01)]];
  const { frameErrorsDb } = new RunningFigures(blocks, FRAMES).of(measurements);
  expect([500, 1500, 2500].map((frame) => Math.round(frameErrorsDb[frame]))).toEqual([
    -20,
    NaN,
    -20,
  ]);
});
