import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { loudnessLufs } from '../../dsp/metrics/loudness.ts';
import { Feeder } from '../../dsp/playback/feeder.ts';
import { Mixer } from '../../dsp/playback/mixer.ts';
import type { AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { readerOf, shapeOf, type Sound } from '../../dsp/sound.ts';
import { mono, RATE, tones } from '../../dsp/testing/signals.ts';
import { measureVariant, type VariantRendering } from '../../experiments/variants/measure.ts';
import { voicesOf } from './voices.ts';

const QUANTUM = 128;
const spanOf = (sound: Sound) => ({ start: 0, end: sound.channels[0].length });
const largestStep = (samples: Float32Array) =>
  samples.subarray(1).reduce((most, x, i) => Math.max(most, Math.abs(x - samples[i])), 0);

function variantOf(source: Sound, algorithm: AlgorithmName) {
  const recipe = { settings: { ...DEFAULT_SETTINGS, algorithm }, edits: [] };
  const task = { recipe, span: spanOf(source) };
  return measureVariant(defaultKernels(), readerOf(source), task, () => 0);
}

/** Plays matched variants offline, with `voiceAt` choosing one before each quantum. */
function heard(variants: VariantRendering[], length: number, voiceAt: (quantum: number) => number) {
  const [{ sound }] = variants;
  const mixer = new Mixer(RATE);
  const feeder = new Feeder(RATE, (update) => mixer.update(update));
  feeder.setVoices(voicesOf(variants, { shape: shapeOf(sound), span: spanOf(sound) }, true));
  feeder.setRoute({ ...spanOf(sound), ending: 'stop' });
  feeder.cue(0);
  const left = new Float32Array(length);
  for (let at = 0; at < length; at += QUANTUM) {
    feeder.select(voiceAt(at / QUANTUM));
    mixer.render(left.subarray(at, at + QUANTUM), new Float32Array(QUANTUM));
    feeder.follow(mixer.report);
  }
  return left;
}

test('switches between identical variants land on the same sample, and add no step', () => {
  const source = tones(0.5, 440, 1250);
  const twins = [variantOf(source, 'pghi'), variantOf(source, 'pghi')];
  const [own] = twins[0].sound.channels;
  const output = heard(twins, own.length, (quantum) => Math.floor(quantum / 3) % 2);
  const rounding = 1e-6;
  expect(largestStep(output)).toBeLessThanOrEqual(largestStep(own) + rounding);
  expect(Math.max(...output.map((x, i) => Math.abs(x - own[i])))).toBeLessThan(rounding);
});

test('a click at sample 0 is heard once when not looping', () => {
  const click = variantOf(
    mono(4000, (n) => (n === 0 ? 1 : 0)),
    'original',
  );
  const output = heard([click, click], 16000, (quantum) => Math.floor(quantum / 10) % 2);
  expect([...output.keys()].filter((i) => Math.abs(output[i]) > 0.001)).toEqual([0]);
  expect(output[0]).toBeCloseTo(1, 4);
});

test('matched variants are heard within 0.1 LU of each other', () => {
  const source = tones(1, 220, 997, 5000);
  const names = ['original', 'pghi', 'zero', 'random'] as const;
  const variants = names.map((name) => variantOf(source, name));
  const spread = (sounds: Sound[]) => {
    const loudnesses = sounds.map((sound) => loudnessLufs(sound) ?? NaN);
    return Math.max(...loudnesses) - Math.min(...loudnesses);
  };
  const outputs = names.map((_, voice) => heard(variants, RATE, () => voice));
  expect(spread(variants.map(({ sound }) => sound))).toBeGreaterThan(3);
  expect(spread(outputs.map((left) => ({ sampleRate: RATE, channels: [left] })))).toBeLessThan(0.1);
});
