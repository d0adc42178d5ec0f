import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { readerOf, type Span } from '../../dsp/sound.ts';
import { noise } from '../../dsp/testing/signals.ts';
import { rendered } from '../../document/testing/edits.ts';
import { measureVariant } from './measure.ts';

// Two blocks long at this hop.
const source = noise(80_000);
const DENSE = { hop: 64, algorithm: 'spsi' } as const;

function measured(change: Partial<Settings>, span: Span) {
  const recipe = { settings: { ...DEFAULT_SETTINGS, ...DENSE, ...change }, edits: [] };
  return measureVariant(defaultKernels(), readerOf(source), { recipe, span }, () => 0);
}
const firstDifference = (a: Float32Array, b: Float32Array) => a.findIndex((x, i) => x !== b[i]);

test('a whole variant has the samples and the errors of a render', () => {
  const variant = measured({}, { start: 0, end: 80_000 });
  const whole = rendered(source, DENSE);
  expect(firstDifference(whole.sound.channels[0], variant.sound.channels[0])).toBe(-1);
  expect(variant.errorDb).toBeCloseTo(whole.errorDb ?? NaN, 3);
  expect(variant.frameErrorsDb).toEqual(whole.frameErrorsDb);
  const errors = variant.phaseMap.value ?? Float32Array.of(NaN);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeGreaterThan(0.3);
});

test('a late span that keeps its phase has the samples of the source, and no phase error', () => {
  const span = { start: 68_001, end: 79_000 };
  const { sound, phaseMap } = measured({ algorithm: 'original', rebuild: 'edited' }, span);
  const wanted = source.channels[0].subarray(span.start, span.end);
  expect(firstDifference(wanted, sound.channels[0])).toBe(-1);
  const inner = phaseMap.value?.subarray(20 * phaseMap.bins, -20 * phaseMap.bins) ?? [NaN];
  expect(Math.max(...inner)).toBeLessThan(0.001);
});
