import { expect, test } from 'vitest';
import { lessonSound } from '../../e2e/fixtures/lesson-trials.ts';
import FFT from 'fft.js';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { objectionsTo } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { assign, markResult, markRivals, OWN_ALGORITHM, STARTER_CODE } from './own-algorithm.ts';
import { API_REFERENCE, createStudentApi } from './student-api.ts';

const kernels = defaultKernels();
const sound = lessonSound('Speech', OWN_ALGORITHM.seconds);
const question = { sound, settings: framing(sound.sampleRate) };
const assignment = assign(question, kernels);
const rivals = markRivals(question, kernels);

const withMomentum = (iterations) => `function retrieve(s) {
  let c = polar(s, new Float32Array(s.length));
  let last;
  for (let i = 0; i < ${iterations}; i++) {
    const u = stft(istft(c));
    c = mix(u, 1.99, last ?? u, -0.99);
    last = u;
    for (let j = 0; j < s.length; j++) {
      const scale = s[j] / (Math.sqrt(c.re[j] ** 2 + c.im[j] ** 2) || 1);
      c.re[j] *= scale;
      c.im[j] *= scale;
    }
  }
  return istft(c);
}`;

function attempt(code) {
  const { globals, checked, stftCalls } = createStudentApi(assignment, FFT);
  const retrieve = new Function(...Object.keys(globals), `${code}; return retrieve;`)(
    ...Object.values(globals),
  );
  const result = { ...sound, channels: [checked(retrieve(assignment.magnitudes))] };
  const own = markResult({ ...question, result }, kernels);
  const output = { ...rivals, own, stftCalls: stftCalls() };
  const passes = OWN_ALGORITHM.exercises.map(
    (exercise) => objectionsTo(OWN_ALGORITHM, exercise, {}, output).length === 0,
  );
  return { errorDb: own.errorDb, passes };
}

test('the starter code is Lab’s Griffin-Lim, loses to PGHI, and passes no exercise', () => {
  const { errorDb, passes } = attempt(STARTER_CODE);
  expect(errorDb).toBeCloseTo(rivals.griffinLimDb, 1);
  expect(errorDb).toBeGreaterThan(rivals.pghi.errorDb + 3);
  expect(passes).toEqual([false, false]);
});

test('momentum passes the first exercise, and with more iterations the second', () => {
  expect(attempt(withMomentum(32)).passes).toEqual([true, false]);
  expect(attempt(withMomentum(100)).passes).toEqual([false, true]);
});

test('the API’s transform gives the magnitudes of s, and has an exact inverse', () => {
  const { stft, istft, abs, angle, polar } = createStudentApi(assignment, FFT).globals;
  const c = stft(sound.channels[0]);
  expect(differenceDb(abs(c), assignment.magnitudes)).toBeLessThan(-100);
  expect(differenceDb(istft(polar(abs(c), angle(c))), sound.channels[0])).toBeLessThan(-100);
});

test('every name of the API is in its reference, and a wrong argument is explained', () => {
  const { globals, checked } = createStudentApi(assignment, FFT);
  const listed = API_REFERENCE.flatMap(([names]) => names.match(/\w+/g));
  expect(listed).toEqual(expect.arrayContaining(Object.keys(globals)));
  expect(() => globals.istft(assignment.magnitudes)).toThrow(/istft takes coefficients/);
  expect(() => globals.stft([1, 2])).toThrow(/array of 48000 numbers, not 2/);
  expect(() => checked(undefined)).toThrow(/What retrieve returns/);
});
