import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { readerOf, silenceOf } from '../../dsp/sound.ts';
import { noise, RATE } from '../../dsp/testing/signals.ts';
import { shapeOfResult } from '../document.ts';
import { denoise, denoiseEdit } from '../edits/denoise.ts';
import { copyMixEdit, mix } from '../edits/mix.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { box, EVERY_CHANNEL } from '../testing/edits.ts';
import { PieceCache } from './cache.ts';
import { computeTask } from './compute.ts';
import { sinkInto } from './output.ts';
import { planRender } from './render-job.ts';
import { runHere, runSideBySide } from './schedule.ts';
import { missingFrom, overlay } from './track.ts';

const source = noise(RATE);
const reader = { ...readerOf(source), id: 'noise' };
const repair = { ...DEFAULT_SETTINGS, rebuild: 'needed' };
const sameBits = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));
const denoising = () => denoiseEdit(box({ startSeconds: 0, endSeconds: 0.2 }), null);
const erase = (startSeconds) => ({
  ...EVERY_CHANNEL,
  kind: 'erase',
  strength: 0.5,
  region: box({ startSeconds, endSeconds: startSeconds + 0.02, lowHz: 2000 }),
});

/** Renders with a cache, and lists the key of each piece that had to be computed. */
function run(edits, cache) {
  const recipe = { settings: repair, edits };
  const { channels } = silenceOf(shapeOfResult({ source, ...recipe }));
  const computed = [];
  runHere(planRender(reader, recipe, sinkInto(channels), { cache }).schedule, (task, { key }) => {
    computed.push(key);
    return computeTask(defaultKernels(), reader, task);
  });
  return { samples: channels[0], computed };
}

test.each(['needed', 'everywhere'])(
  'with rebuild %s, each of many stacked mixes and denoises is made once',
  (rebuild) => {
    const spies = [vi.spyOn(mix, 'apply'), vi.spyOn(denoise, 'apply')];
    const edits = Array.from({ length: 6 }, () => [copyMixEdit(3), denoising()]).flat();
    render({ source, settings: { ...DEFAULT_SETTINGS, rebuild }, edits });
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([6, 6]);
    vi.restoreAllMocks();
  },
);

test('no piece is computed twice, though a survey and the next step both read it', () => {
  const normalize = { ...EVERY_CHANNEL, kind: 'normalize', peakDb: -3 };
  const { computed } = run([denoising(), normalize, erase(0.5), erase(0.5), normalize]);
  expect(computed).toHaveLength(1 + 3 + 2 + 3);
  expect(new Set(computed).size).toBe(computed.length);
});

test('with a cache, a stroke on many costs one piece, and a name or an undo costs none', () => {
  const cache = new PieceCache(2 ** 26);
  const edits = Array.from({ length: 40 }, (_, index) => erase(index / 45));
  const before = run(edits, cache);
  const after = run([...edits, erase(0.3)], cache);
  expect(after.computed).toHaveLength(1);
  expect(sameBits(after.samples, run([...edits, erase(0.3)]).samples)).toBe(true);
  const named = run(
    edits.map((edit, index) => ({ ...edit, name: `${index}` })),
    cache,
  );
  expect(named.computed).toEqual([]);
  expect(sameBits(named.samples, before.samples)).toBe(true);
});

test('a change to one stroke leaves the pieces of distant ones alone', () => {
  const cache = new PieceCache(2 ** 26);
  run([erase(0.1), erase(0.8)], cache);
  expect(run([erase(0.15), erase(0.8)], cache).computed).toHaveLength(1);
});

test('a cache too small for anything changes no sample', () => {
  const edits = [denoising(), erase(0.4), copyMixEdit(10)];
  const cache = new PieceCache(100);
  const [first, second] = [run(edits, cache), run(edits, cache)];
  expect(second.computed).toEqual(first.computed);
  expect(sameBits(first.samples, second.samples)).toBe(true);
});

test('pieces that finish in any order give the samples of one thread', async () => {
  const recipe = { settings: repair, edits: [0.1, 0.7, 0.12, 0.4, 0.72].map(erase) };
  const samples = new Float32Array(RATE);
  let delay = 30;
  await runSideBySide(planRender(reader, recipe, sinkInto([samples])).schedule, 3, async (task) => {
    await new Promise((resume) => setTimeout(resume, (delay -= 6)));
    return computeTask(defaultKernels(), reader, task);
  });
  expect(sameBits(samples, run(recipe.edits).samples)).toBe(true);
});

test('a chain of thousands of steps on one place does not overflow the stack', () => {
  const span = { startSeconds: 0.5, endSeconds: 0.51 };
  const edits = Array(6000).fill({ ...EVERY_CHANNEL, kind: 'amplify', gainDb: 0, span });
  expect(sameBits(run(edits).samples, source.channels[0])).toBe(true);
});

test('what a track lacks of another is exactly where their samples differ', () => {
  const stroke = fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 20 }), fc.constantFrom('a', 'b'));
  const trackOf = (strokes) =>
    strokes.reduce(
      (track, [start, length, key]) =>
        overlay(track, [{ origin: { key }, channel: 0, shift: 0, start, end: start + length }]),
      [],
    );
  const painted = (strokes) =>
    strokes.reduce((all, [start, n, key]) => all.fill(key, start, start + n), Array(60).fill(null));
  const property = fc.property(fc.array(stroke), fc.array(stroke), (held, wanted) => {
    const missing = missingFrom(trackOf(held), trackOf(wanted));
    const found = painted(
      missing.map(({ start, end, origin }) => [start, end - start, origin.key]),
    );
    const had = painted(held);
    expect(found).toEqual(painted(wanted).map((key, at) => (key === had[at] ? null : key)));
  });
  fc.assert(property, { seed: 1 });
});
