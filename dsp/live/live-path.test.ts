import { expect, test } from 'vitest';
import { createKernels } from '../kernels/default.ts';
import { stream } from '../../document/library/stream.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { aroundChange, clickDb, liveRig } from '../testing/live.ts';
import { energyDb } from '../testing/measure.ts';
import { mono, noise, RATE, tones } from '../testing/signals.ts';
import { createStft } from '../transform/stft.ts';
import { LIVE_METHODS } from './controls.ts';
import { METHOD_SETTINGS } from './resynthesiser.ts';

const { hop, fftSize } = DEFAULT_SETTINGS;
const [glide] = mono(24576, (n) => 0.3 * Math.sin(0.05 * n + 2e-6 * n * n)).channels;
const [tone] = tones(0.9, 440).channels;
const RETRIEVALS = LIVE_METHODS.filter((method) => method !== 'bypass');

/** From the first frame that touches the sound, to the last that ends within it. */
function spectrogram(samples: Float32Array) {
  const { kernels, grid, analyse } = createStft(createKernels(2 ** 23), DEFAULT_SETTINGS);
  const signal = kernels.allocate(fftSize - hop + samples.length);
  const [spectrum, row] = [kernels.allocate(2 * grid.stride), kernels.allocate(grid.stride)];
  signal.set(samples, fftSize - hop);
  return Array.from({ length: Math.floor(samples.length / hop) }, (_, frame) => {
    analyse(0, signal, frame * hop, spectrum);
    kernels.magnitude(spectrum, row);
    return row.slice(0, grid.bins);
  });
}

test.each(RETRIEVALS)("%s gives the offline stream's output at the stated delay", (method) => {
  const offline = stream(RATE, METHOD_SETTINGS[method]);
  const pushed = spectrogram(glide).flatMap((row) => [...offline.push(row)]);
  for (const blockLength of [128, 1, 1000]) {
    const { play, reports } = liveRig({ method });
    const output = play(glide, blockLength);
    const delay = Math.round((reports[0].delayMs * RATE) / 1000);
    const expected = pushed.slice(offline.delay);
    expect(energyDb(output)).toBeGreaterThan(0);
    expect(output.subarray(delay).findIndex((sample, n) => sample !== expected[n])).toBe(-1);
  }
});

test('bypass is the input, delayed, whatever the effects', () => {
  const { path, play } = liveRig({ method: 'bypass', semitones: 7 });
  expect(play(glide).slice(path.delay)).toEqual(glide.slice(0, -path.delay));
});

test.each(LIVE_METHODS)('a switch to and from %s adds no click and leaves no gap', (method) => {
  const other = method === 'bypass' ? 'hybrid' : 'bypass';
  const steady = Math.max(
    ...[method, other].map((m) => clickDb(aroundChange(tone, { method: m }, {}))),
  );
  for (const [from, to] of [
    [method, other],
    [other, method],
  ] as const) {
    const output = aroundChange(tone, { method: from }, { method: to });
    expect(clickDb(output)).toBeLessThan(Math.max(steady + 6, -85));
  }
  const output = aroundChange(noise(tone.length).channels[0], { method: other }, { method });
  const levels = Array.from({ length: 50 }, (_, n) =>
    energyDb(output.subarray(512 * n, 512 * (n + 1))),
  );
  expect(Math.min(...levels)).toBeGreaterThan(Math.min(levels[0], levels[49]) - 4);
});

test('a plain cut between two methods would count as a click', () => {
  const cut = tone.map((sample, n) => (n < 20000 ? sample : tone[n - hop]));
  expect(clickDb(cut)).toBeGreaterThan(-60);
});

test('a method that returns plays nothing of what it last heard', () => {
  const { path, play } = liveRig({ method: 'hybrid' });
  path.update({ method: 'bypass' });
  play(tone);
  play(new Float32Array(2 * fftSize));
  path.update({ method: 'hybrid' });
  expect(energyDb(play(new Float32Array(16384)))).toBeLessThan(-100);
  expect(path.delay).toBe(fftSize + 4 * hop);
});

test.each(['random', 'rtpghi1', 'hybrid'] as const)('E of %s is that of its output', (method) => {
  const [input] = noise(2 * RATE).channels;
  const { path, play, reports } = liveRig({ method });
  const heard = spectrogram(play(input).subarray(path.delay));
  const wanted = spectrogram(input);
  let [error, energy] = [0, 0];
  for (let frame = 100; frame < heard.length; frame++) {
    heard[frame].forEach((value, bin) => {
      error += (value - wanted[frame][bin]) ** 2;
      energy += wanted[frame][bin] ** 2;
    });
  }
  const reported = reports[reports.length - 1].errorDb ?? NaN;
  expect(Math.abs(reported - 10 * Math.log10(error / energy))).toBeLessThan(1);
});

test('reports come about 30 times a second, with a tone at its level and no E in silence', () => {
  const { play, reports } = liveRig({});
  play(new Float32Array(RATE));
  expect(Math.abs(reports.length - 30)).toBeLessThan(3);
  expect(reports[20].errorDb).toBeNull();
  play(tones(0.5, (20 * RATE) / fftSize).channels[0]);
  expect(reports[reports.length - 1].columns[0][20]).toBeCloseTo(-12, 0);
});

test('samples and controls that are no numbers do no harm', () => {
  const { path, play } = liveRig({ method: 'rtisi' });
  path.update({ semitones: NaN, mix: 'plain', copyDelayMs: 1e9, filter: [{ hz: 0, db: NaN }] });
  play(Float32Array.of(NaN, Infinity));
  expect(energyDb(play(tone))).toBeGreaterThan(20);
});

test('a method that cannot keep up gives way to a cheaper one, and says so', () => {
  let [time, cost] = [0, 7];
  const { path, play, reports } = liveRig({ method: 'hybrid' }, () => (time += cost));
  play(tone.subarray(0, 60 * hop));
  expect(reports.at(-1)).toMatchObject({ worstFrameMs: 7, fallback: { from: 'hybrid' } });
  cost = 1;
  play(tone);
  expect(reports.at(-1)).toMatchObject({ method: 'rtpghi1', missedDeadlines: 0, meanFrameMs: 1 });
  expect(reports.at(-1)?.fallback?.reason).toContain('could not keep up with the hybrid');
  path.update({ method: 'hybrid' });
  play(tone);
  expect(reports.at(-1)).toMatchObject({ method: 'hybrid', fallback: null });
});

test('a slow start is ignored, and one long pause is counted but changes nothing', () => {
  let [time, cost] = [0, 50];
  const { play, reports } = liveRig({}, () => (time += cost));
  for (const [frames, ms] of [
    [20, 50],
    [50, 0],
    [1, 900],
    [50, 0],
  ]) {
    cost = ms;
    play(new Float32Array(frames * hop));
  }
  expect(reports.at(-1)).toMatchObject({ worstFrameMs: 900, missedDeadlines: 1, fallback: null });
});
