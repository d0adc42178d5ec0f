import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { HEAP_EVENT, kindOfEvent } from './heap-log.ts';
import { filmOf, parentOf, stateAfter } from './heap-replay.ts';
import { HEAP, runHeap } from './heap.ts';

const { at, objections } = student(HEAP, runHeap);
const countOf = ({ events }, kind) => events.filter((event) => kindOfEvent(event) === kind).length;

test('PGHI takes phase from later frames, and RTPGHI never does', () => {
  expect(countOf(at(), HEAP_EVENT.fromLater)).toBeGreaterThan(1000);
  expect(countOf(at('algorithm=rtpghi'), HEAP_EVENT.fromLater)).toBe(0);
});

test('up to a tolerance of −60 dB E hardly moves, and at −20 dB only islands are left', () => {
  expect(Math.abs(at().errorDb - at('tolerance=-100').errorDb)).toBeLessThan(0.3);
  const islands = at('tolerance=-20');
  expect(islands.integratedShare).toBeLessThan(0.02);
  expect(countOf(islands, HEAP_EVENT.started)).toBeGreaterThan(10);
  expect(islands.errorDb).toBeGreaterThan(at().errorDb + 10);
});

test('the exercise lies between too many coefficients and too much error', () => {
  expect(objections('few-coefficients')[0]).toMatch(/^The share/);
  expect(objections('few-coefficients', 'tolerance=-20')[0]).toMatch(/^E is/);
  expect(objections('few-coefficients', 'tolerance=-40')).toEqual([]);
});

test('paths come into a box from outside', () => {
  const { events, stride } = at();
  const box = { firstFrame: 100, firstBin: 40, frames: 40, bins: 30 };
  const film = filmOf(events, stride, box);
  const state = stateAfter(film, film.stepEnds.length - 1);
  const entering = state.reached.filter(
    (cell) => state.arrivals[cell] > HEAP_EVENT.started && parentOf(box, state, cell) === null,
  );
  expect(entering.length).toBeGreaterThan(0);
});
