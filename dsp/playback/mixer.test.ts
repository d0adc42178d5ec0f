import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readerOf } from '../sound.ts';
import { differenceOf } from './difference.ts';
import { Feeder } from './feeder.ts';
import { Mixer } from './mixer.ts';
import type { Voice } from './pages.ts';

const RATE = 48000;
const FADE = 240;
const QUANTUM = 128;

const tone = (length: number, hertz = 200, phase = 1) =>
  Float32Array.from({ length }, (_, i) => 0.5 * Math.sin((2 * Math.PI * hertz * i) / RATE + phase));
const voiceOf = (...channels: Float32Array[]) => ({
  reader: readerOf({ sampleRate: RATE, channels }),
});
const peak = (samples: Float32Array) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
const minus = (a: Float32Array, b: Float32Array) => a.map((x, i) => x - b[i]);
const largestStep = (samples: Float32Array) => peak(minus(samples.subarray(1), samples));
const join = (parts: Float32Array[]) => Float32Array.from(parts.flatMap((part) => [...part]));

/** A feeder wired straight to a mixer. `run` renders whole quanta, fed unless `stalled`. */
function rig(voices: Voice[], ending: 'stop' | 'loop' = 'stop') {
  const mixer = new Mixer(RATE);
  const feeder = new Feeder(RATE, (update) => mixer.update(update));
  feeder.setVoices(voices);
  feeder.setRoute({ start: 0, end: voices[0].reader.length, ending });
  feeder.cue(0);
  function run(quanta: number, { stalled = false, side = 0 } = {}) {
    const sides = [0, 1].map(() => new Float32Array(quanta * QUANTUM));
    for (let at = 0; at < quanta * QUANTUM; at += QUANTUM) {
      mixer.render(sides[0].subarray(at, at + QUANTUM), sides[1].subarray(at, at + QUANTUM));
      if (!stalled) feeder.follow(mixer.report);
    }
    return sides[side];
  }
  return { feeder, mixer, run };
}

test('a sound plays sample for sample, first and last included, and then stops', () => {
  const sound = tone(100_001);
  const { run, mixer } = rig([voiceOf(sound)]);
  const heard = run(800);
  expect(peak(minus(sound, heard))).toBe(0);
  expect(peak(heard.subarray(sound.length))).toBe(0);
  expect(mixer.report.position).toBeNull();
});

test('a click at sample 0 is heard whole: once, or once a lap when looping', () => {
  const click = new Float32Array(1000).fill(1, 0, 1);
  const sounding = (heard: Float32Array) => [...heard.entries()].filter(([, x]) => x !== 0);
  expect(sounding(rig([voiceOf(click)]).run(20))).toEqual([[0, 1]]);
  const laps = [0, 1000, 2000].map((at) => [at, 1]);
  expect(sounding(rig([voiceOf(click)], 'loop').run(20))).toEqual(laps);
});

test('switching among twelve identical voices, even within a fade, changes nothing', () => {
  const sound = tone(RATE);
  const { run, feeder } = rig(Array(12).fill(voiceOf(sound)));
  const parts = Array.from({ length: 36 }, (_, turn) => {
    feeder.select(turn % 12);
    return run(1 + (turn % 3));
  });
  expect(peak(minus(join(parts), sound))).toBeLessThan(1e-6);
});

test('a switch lands on the same sample of the other voice, at its gain, within 5 ms', () => {
  const [a, b] = [tone(RATE), tone(RATE, 330)];
  const difference = differenceOf(voiceOf(b).reader, voiceOf(a).reader);
  const { run, feeder } = rig([voiceOf(a), { reader: difference, gain: 0.5 }]);
  const at = run(10).length + FADE;
  feeder.select(1);
  const expected = minus(b, a).map((x) => x / 2);
  expect(peak(minus(run(50).subarray(FADE), expected.subarray(at)))).toBeLessThan(1e-6);
});

test('no run of switches, seeks, pauses, edits and loop changes makes a click', () => {
  const kinds = ['switch', 'seek', 'top', 'pause', 'edit', 'loop', 'excerpt'] as const;
  const action = fc.tuple(fc.constantFrom(...kinds), fc.nat(9000), fc.integer({ min: 1, max: 30 }));
  const property = fc.property(fc.array(action, { minLength: 8, maxLength: 20 }), (actions) => {
    const [a, b] = [tone(12_345, 100, 0), tone(12_345, 100, Math.PI)];
    const { run, feeder } = rig([voiceOf(a), voiceOf(b)], 'loop');
    const parts = actions.map(([kind, at, quanta]) => {
      if (kind === 'switch') feeder.select(at % 2);
      if (kind === 'seek') feeder.cue(at);
      if (kind === 'top') feeder.cue(0);
      if (kind === 'pause') feeder.cue(null);
      if (kind === 'loop') feeder.setRoute({ start: at, end: at + 700, ending: 'loop' });
      if (kind === 'excerpt') feeder.setRoute({ start: at, end: at + 700, ending: 'fade' });
      if (kind === 'edit') {
        a.set(a.map((x) => -x));
        feeder.refresh({ start: 0, end: a.length });
      }
      return run(quanta);
    });
    // The tone's own step, plus a swing of full height in each of a fade and a loop join.
    expect(largestStep(join(parts))).toBeLessThan(largestStep(a) + 2 / FADE);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([0, Math.PI / 2])(
  'a loop of whole periods from phase %f is one endless tone',
  (phase) => {
    const heard = rig([voiceOf(tone(4800, 200, phase))], 'loop').run(150);
    expect(peak(minus(heard, tone(heard.length, 200, phase)))).toBeLessThan(1e-5);
  },
);

test('a loop longer than what is sent ahead keeps its exact period', () => {
  const [start, end] = [5000, 105_001];
  const sound = tone(3 * RATE);
  const { run, feeder } = rig([voiceOf(sound)]);
  feeder.setRoute({ start, end, ending: 'loop' });
  const secondLap = run(1700).subarray(end);
  expect(peak(minus(sound.subarray(start, end - FADE), secondLap))).toBe(0);
});

test('samples changed just ahead of the playhead are the ones heard', () => {
  const sound = tone(2 * RATE);
  const { run, feeder } = rig([voiceOf(sound)]);
  run(10);
  sound.fill(0);
  feeder.refresh({ start: 0, end: sound.length });
  expect(peak(run(700).subarray(FADE))).toBe(0);
});

test('a stall of a second goes unheard, and a longer one fades out and resumes', () => {
  const sound = tone(5 * RATE);
  const { run, mixer } = rig([voiceOf(sound)]);
  const starved = join([run(5), run(750, { stalled: true })]);
  expect(peak(minus(starved.subarray(0, RATE), sound))).toBe(0);
  expect(mixer.report.position).toBeLessThan(starved.length - QUANTUM);
  const resumed = run(10);
  expect(peak(resumed)).toBeCloseTo(0.5, 2);
  expect(largestStep(join([starved, resumed]))).toBeLessThan(largestStep(sound) + 1 / FADE);
});

test('half an hour of sound is read only just ahead of the playhead', () => {
  let samplesRead = 0;
  const shape = { sampleRate: RATE, channelCount: 1, length: 1800 * RATE };
  rig([{ reader: { ...shape, read: (_, __, out) => (samplesRead += out.length) } }]).run(375);
  expect(samplesRead).toBeLessThan(3 * RATE);
});

test.each([2, 3, 4, 5, 6, 7, 8])(
  'of %i channels each is heard, and none cancel or clip',
  (count) => {
    const level = (values: number[]) => {
      const voice = voiceOf(...values.map((value) => new Float32Array(QUANTUM).fill(value)));
      return Math.max(...[0, 1].map((side) => peak(rig([voice]).run(1, { side }))));
    };
    const silence = Array<number>(count).fill(0);
    for (let a = 0; a < count; a++) {
      expect(level(silence.with(a, 1))).toBeGreaterThan(0.1);
      for (let b = 0; b < a; b++)
        expect(level(silence.with(a, 1).with(b, -1))).toBeGreaterThan(0.02);
    }
    expect(level(silence.map(() => 1))).toBeCloseTo(1, 5);
  },
);
