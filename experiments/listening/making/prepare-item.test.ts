import { expect, test } from 'vitest';
import { loudnessLufs } from '../../../dsp/metrics/loudness.ts';
import { pagesOf } from '../pages.ts';
import { madeUpTest, noise } from '../testing/scripted.ts';
import { itemAdvice } from './advice.ts';
import { assembleTest } from './assemble.ts';
import { conditionNamed, DEFAULT_PREPARATION } from './design.ts';
import { prepareItem } from './prepare-item.ts';

const RATE = 8000;
const reference = noise(1, RATE, 1);
const mono = (samples, sampleRate = RATE) => ({
  sampleRate,
  channels: [Float32Array.from(samples)],
});
const [clean] = reference.channels;

function prepare(other, { method = 'bs1116', first = reference, ...choices } = {}) {
  const versions = [first, other].map((sound, at) => ({
    condition: conditionNamed(at ? 'other' : 'reference'),
    sound,
  }));
  const preparation = { ...DEFAULT_PREPARATION, ...choices };
  const item = prepareItem({ name: 'take', method, versions, anchors: [], preparation });
  return { ...item, sounds: [...item.audio.values()].map(({ channels }) => channels[0]) };
}
const largestDifference = ([a, b]) => Math.max(...a.map((sample, at) => Math.abs(sample - b[at])));

test.each([
  ['late', [...Array(400).fill(0), ...clean], 50, RATE],
  ['early', [...clean.slice(80)], -10, RATE - 80],
  ['short', [...clean.slice(0, -200)], 0, RATE - 200],
])(
  'a quiet file that is %s is reported, and then equals the reference',
  (_, samples, delayMs, length) => {
    const { findings, sounds } = prepare(mono(samples.map((sample) => sample / 2)));
    expect(findings[1]).toMatchObject({ delayMs, levelDb: expect.closeTo(-6.02, 1) });
    expect(sounds.map((each) => each.length)).toEqual([length, length]);
    expect(largestDifference(sounds)).toBeLessThan(1e-6);
  },
);

test('told to, it reports and changes nothing', () => {
  const late = mono(
    [...Array(400).fill(0), ...clean.slice(400)].map((_, at) => (clean[at - 400] ?? 0) / 2),
  );
  const { findings, sounds } = prepare(late, { aligns: false, level: 'none' });
  expect(findings[1].delayMs).toBe(50);
  expect(sounds).toEqual([clean, late.channels[0]]);
});

test('rates and channels are brought to the highest, in time', () => {
  const chirp = (rate) =>
    mono(
      Array.from({ length: rate }, (_, at) => 0.3 * Math.sin(3000 * (at / rate) ** 2)),
      rate,
    );
  const wide = chirp(22050);
  const { audio, sounds } = prepare(
    { ...wide, channels: [wide.channels[0], wide.channels[0]] },
    { first: chirp(RATE) },
  );
  expect(audio.get('reference')).toMatchObject({ sampleRate: 22050, channels: { length: 2 } });
  expect(largestDifference(sounds.map((samples) => samples.subarray(500, -500)))).toBeLessThan(
    0.003,
  );
});

test('whatever is cut or filled draws a warning', () => {
  expect(prepare(reference, { longestSeconds: 0.5 }).warnings).toEqual([
    '“take”: only its first 0.5 s are used.',
  ]);
  expect(prepare(mono(clean.slice(0, RATE / 2))).warnings[0]).toMatch(/“other” lacks 0.50 s/);
  expect(prepare(mono([...clean, ...noise(2, RATE, 1).channels[0]])).warnings[0]).toMatch(
    /last 1.00 s/,
  );
  expect(() => prepare(mono(Array(RATE).fill(0)))).toThrow(/silent under “other”/);
});

test('MOS and preference lose nothing of a reading with a timing of its own', () => {
  const longer = mono([...noise(2, RATE, 0.5).channels[0], ...clean]);
  const lengths = (method) => prepare(longer, { method }).sounds.map(({ length }) => length / RATE);
  expect(lengths('mos')).toEqual([1, 1.5]);
  expect(lengths('preference')).toEqual([1.5, 1.5]);
});

test.each([
  ['all', 0],
  ['item', 20],
])('with the level matched over %s, two items lie %i LU apart', (level, apart) => {
  const quiet = mono(clean.map((sample) => sample / 10));
  const items = [prepare(reference, { level }), prepare(quiet, { first: quiet, level })];
  const { pages } = madeUpTest('abx').description;
  const trial = { ...pagesOf({ pages })[0], conditions: ['reference', 'file-other'] };
  const design = {
    id: 'a',
    title: '',
    pages: [trial],
    showsResults: false,
    preparation: { ...DEFAULT_PREPARATION, level },
  };
  const [loud, soft] = assembleTest(design, items).audio.map((each) =>
    loudnessLufs(each.get('file-other')),
  );
  expect(loud - soft).toBeCloseTo(apart, 2);
});

test('too few items draw a warning: under five, or under 1.5 times the systems', () => {
  expect(madeUpTest('mushra').warnings).toContainEqual(
    expect.stringMatching(/too few items.*at least 5/),
  );
  const counts = [
    [4, 1],
    [5, 3],
    [5, 4],
    [6, 4],
  ].map((sizes) => itemAdvice('mushra', ...sizes).length);
  expect(counts).toEqual([1, 0, 1, 0]);
});
