import { expect, test } from 'vitest';
import { readerOf } from '../../dsp/sound.ts';
import { noise, RATE } from '../../dsp/testing/signals.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { figuresOf } from './figures.ts';
import { planSteps } from './plan.ts';
import { stepsOf } from './steps.ts';

test('a nearly silent frame has no error of its own', () => {
  const recipe = { settings: DEFAULT_SETTINGS, edits: [] };
  const plan = planSteps(readerOf(noise(3000 * DEFAULT_SETTINGS.hop)), stepsOf(recipe));
  const measured = (start, squaredError, energy) => ({
    measurement: {
      frames: { start, end: start + 1000 },
      squaredErrors: new Float32Array(1000).fill(squaredError),
      energies: new Float32Array(1000).fill(energy),
      convergence: [],
    },
  });
  const notes = [measured(0, 0.01, 1), measured(1000, 1e-7, 1e-7), measured(2000, 1e-4, 0.01)];
  const options = { grid: gridOf(DEFAULT_SETTINGS), quietShare: 1e-4 };
  const { frameErrorsDb } = figuresOf(plan, notes, options);
  expect([500, 1500, 2500].map((at) => Math.round(frameErrorsDb[at]))).toEqual([-20, NaN, -20]);
});

test('after a trim, each frame keeps the error of its own sound', () => {
  const source = noise(RATE);
  const erase = { ...EVERY_CHANNEL, kind: 'erase', strength: 1, region: box({ lowHz: 9000 }) };
  const startSeconds = (50 * DEFAULT_SETTINGS.hop) / RATE;
  const trim = { ...EVERY_CHANNEL, kind: 'trim', startSeconds, endSeconds: 0.9 };
  const whole = rendered(source, {}, [erase]).frameErrorsDb;
  const trimmed = rendered(source, {}, [erase, trim]).frameErrorsDb;
  expect(trimmed.subarray(0, 80)).toEqual(whole.subarray(50, 130));
});
