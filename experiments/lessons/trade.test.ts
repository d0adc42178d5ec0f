import { expect, test } from 'vitest';
import { student } from '../../e2e/fixtures/lesson-trials.ts';
import { rebuildOnce, TRADE } from './trade.ts';

const { at, objections } = student(TRADE, rebuildOnce);
const byOverlap = (address) => [2, 4, 8, 16].map((q) => at(`${address}&overlap=${q}`).errorDb);

test('RTPGHI gains from each step of overlap, and SPSI gains less', () => {
  const [ahead, causal, spsi] = ['lookahead=1', 'lookahead=0', 'algorithm=spsi'].map(byOverlap);
  for (const errors of [ahead, causal]) {
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
    expect(errors[0] - errors[3]).toBeGreaterThan(2 * (spsi[0] - spsi[3]));
  }
});

test('dropping the look-ahead saves one hop, and costs accuracy', () => {
  expect([at().delayMs, at('lookahead=0').delayMs]).toEqual([36, 32]);
  expect(at('lookahead=0').errorDb).toBeGreaterThan(at().errorDb + 3);
});

test('without look-ahead RTPGHI beats SPSI at 8× and 16×, and loses with longer hops', () => {
  const spsi = byOverlap('algorithm=spsi');
  const wins = byOverlap('lookahead=0').map((errorDb, index) => errorDb < spsi[index]);
  expect(wins).toEqual([false, false, true, true]);
});

test('RTISI-LA with one frame is worse at 16× than at 4×', () => {
  const [, four, , sixteen] = byOverlap('algorithm=rtisi');
  expect(sixteen).toBeGreaterThan(four + 1);
});

test('E on an algorithm’s own frames flatters 2× and 4×', () => {
  const flattery = (q) => {
    const { errorDb, ownErrorDb } = at(`lookahead=1&overlap=${q}`);
    return errorDb - ownErrorDb;
  };
  expect(flattery(2)).toBeGreaterThan(3);
  expect(flattery(4)).toBeGreaterThan(1);
  expect(flattery(16)).toBeCloseTo(0, 1);
});

test('both exercises fail at first, and can be passed', () => {
  expect(objections('short-delay')).toHaveLength(2);
  expect(objections('short-delay', 'algorithm=hybrid&window=16&overlap=16&lookahead=4')).toEqual(
    [],
  );
  expect(objections('no-look-ahead')).toEqual(['The look-ahead should be 0 frames.']);
  expect(objections('no-look-ahead', 'lookahead=0&overlap=16')).toEqual([]);
});
