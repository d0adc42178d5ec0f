import { describe, expect, test } from 'vitest';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import { wrap } from '../../dsp/phase.ts';
import { uniform } from '../../dsp/random.ts';
import { phaseFieldOf, solvePghi } from '../../dsp/retrieval/pghi.ts';
import { Rtpghi } from '../../dsp/retrieval/rtpghi.ts';
import { streamSolver } from '../../dsp/retrieval/stream.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { mono } from '../../dsp/testing/signals.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { problemOf, resynthesise, spectraWith } from './resynthesis.ts';
import { HEAP_EVENT } from './heap-log.ts';
import { recordPghi, recordRtpghi } from './heap-recording.ts';
import { descendantCounts, filmOf, parentOf, stateAfter } from './heap-replay.ts';

// A glide over noise and an offset, with a silence after which RTPGHI has nothing to go on from.
const sound = mono(4000, (n) =>
  n > 1500 && n < 2300 ? 0 : 0.1 + 0.4 * Math.sin(0.5 * n + 1e-4 * n * n) + 0.05 * uniform(1, n),
);
const transform = createStft(plainKernels, { window: 'gauss', fftSize: 256, hop: 32 });
const problem = problemOf(transform, sound.channels[0]);
const { stride, bins } = transform.grid;
const whole = { firstFrame: 0, firstBin: 0, frames: problem.magnitudes.rows.length, bins };
const indexOf = (cell) => Math.floor(cell / bins) * stride + (cell % bins);
const finalState = (film) => stateAfter(film, film.stepEnds.length - 1);
const heard = (spectra) => resynthesise(problem, spectra).samples;

describe.each([1e-6, 1e-2, 0.3])('at a tolerance of %f', (tolerance) => {
  test("the recording of PGHI ends with PGHI's own phase", () => {
    const { phase } = recordPghi(problem, tolerance, 7);
    const own = solvePghi(problem, { seed: 7 }, tolerance).spectra;
    expect(differenceDb(heard(spectraWith(problem, phase)), heard(own))).toBe(-Infinity);
  });

  test("the heap, frame by frame, ends with the phase of RTPGHI's sweeps", () => {
    const { phase } = recordRtpghi(problem, tolerance, 7);
    const solve = streamSolver((_, parameters) => new Rtpghi(transform, parameters, tolerance));
    const own = solve(problem, { lookahead: 1, seed: 7 }).spectra;
    expect(differenceDb(heard(spectraWith(problem, phase)), heard(own))).toBeLessThan(-100);
  });
});

test.each([
  ['PGHI', recordPghi],
  ['RTPGHI', recordRtpghi],
])('integrating along the paths drawn for %s gives its final phase', (_, record) => {
  const { events, phase } = record(problem, 1e-3, 1);
  const state = finalState(filmOf(events, stride, whole));
  const field = phaseFieldOf(problem);
  // The first and last frames and 0 Hz have rules of their own.
  const cells = state.reached.filter(
    (cell) => cell % bins > 1 && cell > bins && cell < (whole.frames - 1) * bins,
  );
  const misses = cells.flatMap((cell) => {
    const parent = parentOf(whole, state, cell);
    if (parent === null) return [];
    const [from, to] = [indexOf(parent), indexOf(cell)];
    const { data } = Math.abs(to - from) === 1 ? field.frequencyGradient : field.timeGradient;
    const expected = phase.data[from] + (Math.sign(to - from) * (data[from] + data[to])) / 2;
    return Math.abs(wrap(phase.data[to] - expected));
  });
  expect(misses.length).toBeGreaterThan(5000);
  expect(Math.max(...misses)).toBeLessThan(1e-5);
  expect(state.inHeap).not.toContain(1);
});

test('PGHI starts at the loudest coefficient, and its islands hold all that it reaches', () => {
  const film = filmOf(recordPghi(problem, 1e-2, 1).events, stride, whole);
  const { data } = problem.magnitudes;
  expect(stateAfter(film, 1).reached.map((cell) => data[indexOf(cell)])).toEqual([
    Math.max(...data),
  ]);
  const state = finalState(film);
  const counts = descendantCounts(whole, state);
  const starts = state.reached.filter((cell) => state.arrivals[cell] === HEAP_EVENT.started);
  const floor = 1e-2 * Math.max(...data);
  const aboveFloor = data.filter((magnitude) => magnitude > floor).length;
  expect(starts.reduce((sum, cell) => sum + counts[cell], 0)).toBe(aboveFloor);
});

test('in a region, PGHI also goes back in time, and RTPGHI finishes each frame in turn', () => {
  const box = { firstFrame: 5, firstBin: 10, frames: 30, bins: 40 };
  const [offline, realTime] = [recordPghi, recordRtpghi].map((record) =>
    finalState(filmOf(record(problem, 1e-6, 1).events, stride, box)),
  );
  expect(offline.arrivals).toContain(HEAP_EVENT.fromLater);
  expect(realTime.arrivals).not.toContain(HEAP_EVENT.fromLater);
  const frames = realTime.reached.map((cell) => Math.floor(cell / box.bins));
  expect(frames).toHaveLength(30 * 40);
  expect(frames).toEqual(frames.toSorted((a, b) => a - b));
});
