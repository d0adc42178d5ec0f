import { expect, test, vi } from 'vitest';
import { readerOf } from '../../dsp/sound.ts';
import { noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { separationEdit } from '../edits/harmonic-percussive.ts';
import { layerEdit, RECORDING } from '../edits/layer.ts';
import { copyMixEdit } from '../edits/mix.ts';
import { markerMaker, markersInResult } from '../markers.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { planSteps } from './plan.ts';
import { stepsOf } from './steps.ts';

const samplesOf = (source, edits) =>
  rendered(source, { rebuild: 'needed' }, edits).sound.channels[0];
const energy = (samples) => samples.reduce((sum, x) => sum + x * x, 0);
const errorDb = (a, b) => 10 * Math.log10(energy(a.map((x, n) => x - b[n])) / energy(b));
const lift = (bounds, toLayer) => ({
  ...EVERY_CHANNEL,
  kind: 'erase',
  strength: 1,
  region: box(bounds),
  toLayer,
});
const only = (edits, key) =>
  edits.map((edit) => (edit.key === key ? { ...edit, soloed: true } : edit));
const remove = (startSeconds, endSeconds) => ({
  ...EVERY_CHANNEL,
  kind: 'delete',
  startSeconds,
  endSeconds,
});
const LAYERS = [layerEdit(RECORDING, ''), layerEdit('a', 'A'), layerEdit('b', 'B')];

test('layers that are split from a sound sum to it, each rendered alone', () => {
  const source = noise(RATE);
  const edits = [
    ...LAYERS,
    lift({ startSeconds: 0.2, endSeconds: 0.6, lowHz: 5000 }, 'a'),
    { ...separationEdit('tonal'), toLayer: 'b' },
  ];
  const [rest, a, b] = LAYERS.map(({ key }) => samplesOf(source, only(edits, key)));
  for (const layer of [rest, a, b])
    expect(energy(layer)).toBeGreaterThan(0.05 * energy(source.channels[0]));
  expect(
    errorDb(
      rest.map((x, n) => x + a[n] + b[n]),
      source.channels[0],
    ),
  ).toBeLessThan(-100);
  expect(errorDb(samplesOf(source, edits), source.channels[0])).toBeLessThan(-100);
});

test('the gain of a layer scales its sound alone, and switching it off puts the sound back', () => {
  const [source, low] = [tones(1, 440, 3000), tones(1, 440).channels[0]];
  const withLayer = (change) =>
    samplesOf(source, [{ ...LAYERS[1], ...change }, lift({ lowHz: 2000 }, 'a')]);
  const expected = source.channels[0].map((x, n) => low[n] + 0.1 * (x - low[n]));
  const middle = (samples) => samples.subarray(4096, -4096);
  expect(errorDb(middle(withLayer({ gainDb: -20 })), middle(expected))).toBeLessThan(-50);
  expect(errorDb(middle(withLayer({ muted: true })), middle(low))).toBeLessThan(-50);
  expect(withLayer({ gainDb: -20, enabled: false })).toEqual(source.channels[0]);
});

test('drawing on a layer leaves the recording alone, and a cut takes time from both', () => {
  const source = noise(RATE);
  const region = box({ startSeconds: 0.7, endSeconds: 0.8, lowHz: 900, highHz: 1000 });
  const edits = [
    ...LAYERS,
    { ...EVERY_CHANNEL, kind: 'draw', levelDb: -20, region, layer: 'a' },
    remove(0.1, 0.5),
  ];
  expect(samplesOf(source, only(edits, RECORDING))).toEqual(samplesOf(source, [remove(0.1, 0.5)]));
  const drawn = samplesOf(source, only(edits, 'a'));
  expect(drawn).toHaveLength(0.6 * RATE);
  expect(energy(drawn.subarray(0.28 * RATE, 0.42 * RATE))).toBeGreaterThan(0.99 * energy(drawn));
});

test('an echo on a layer rings on past the end of the recording', () => {
  const source = noise(RATE);
  const echo = copyMixEdit(500);
  const layered = samplesOf(source, [...LAYERS, lift({}, 'a'), { ...echo, layer: 'a' }]);
  const plain = samplesOf(source, [echo]);
  expect(layered.length).toBeGreaterThan(RATE);
  expect(errorDb(layered, plain)).toBeLessThan(-20);
});

test('planning a stroke digests no more for the strokes that the layers already have', () => {
  const source = { ...readerOf(noise(RATE)), id: 1 };
  const settings = { ...DEFAULT_SETTINGS, rebuild: 'needed' };
  const stroke = () => lift({ startSeconds: 0.2, endSeconds: 0.3 }, 'a');
  function digestsAfter(count) {
    const edits = [...LAYERS, ...Array.from({ length: count }, stroke)];
    const previous = planSteps(source, stepsOf({ settings, edits }));
    const stringify = vi.spyOn(JSON, 'stringify');
    planSteps(source, stepsOf({ settings, edits: [...edits, stroke()] }), { previous });
    const calls = stringify.mock.calls.length;
    stringify.mockRestore();
    return calls;
  }
  expect(digestsAfter(30)).toBe(digestsAfter(3));
});

test('with layers, normalising sets the peak of the mix', () => {
  const normalize = { ...EVERY_CHANNEL, kind: 'normalize', peakDb: -6 };
  const edits = [lift({ lowHz: 2000 }, 'a'), normalize, { ...LAYERS[1], gainDb: 12 }];
  const peak = samplesOf(tones(1, 440, 3000), edits).reduce((most, x) =>
    Math.max(most, Math.abs(x)),
  );
  expect(20 * Math.log10(peak)).toBeCloseTo(-6, 3);
});

test('markers stay on their sound, hide when it is cut, and can lie in inserted silence', () => {
  const source = noise(RATE);
  const silence = { ...EVERY_CHANNEL, id: 'e1', kind: 'silence', atSeconds: 0.5, seconds: 1 };
  const make = markerMaker({ source, edits: [silence] });
  const markers = [0.2, 1, 1.8].map((at) => make(`${at}`, { startSeconds: at, endSeconds: at }));
  const timesAfter = (...edits) =>
    markersInResult({ source, edits, markers }).map(({ startSeconds }) => startSeconds.toFixed(3));
  expect(timesAfter(silence)).toEqual(['0.200', '1.000', '1.800']);
  expect(timesAfter(silence, remove(0.1, 0.3))).toEqual(['0.800', '1.600']);
  expect(timesAfter()).toEqual(['0.200', '0.800']);
});
