import { expect, test } from 'vitest';
import { cellsOf, DEFAULT_ROWS, keyOf, type Cell } from './cells.ts';
import { findingsOf } from './findings.ts';
import { publishedDb } from './published.ts';

function findings(change: (cell: Cell, errorDb: number) => number, rows = DEFAULT_ROWS) {
  const entries = cellsOf(rows).map((cell) => [keyOf(cell), change(cell, publishedDb(cell) ?? 0)]);
  return findingsOf({ rows, files: [{ name: 'a', errorsDb: Object.fromEntries(entries) }] });
}

const verdicts = (list: ReturnType<typeof findings>) => list.map(({ verdict }) => verdict);

test("the paper's findings hold on its own tables", () => {
  const list = findings((_, errorDb) => errorDb);
  expect(verdicts(list)).toEqual(['holds', 'holds', 'holds']);
  expect(list[2].evidence).toContain('0.44 dB'); // Hann, from −16.72 to −17.16.
});

test('a finding that fails says so', () => {
  const list = findings(({ hop }, errorDb) => -errorDb + hop / 100);
  expect(verdicts(list)).toEqual(['does not hold', 'does not hold', 'does not hold']);
  expect(list[0].evidence).toMatch(/0 of 8 .* behind/);
});

test('a finding that fails for one window names it', () => {
  const [first] = findings(({ row, window }, errorDb) =>
    row.id === 'rtisi-0' && window === 'hann' ? -5 : errorDb,
  );
  expect(first.verdict).toBe('holds in part');
  expect(first.evidence).toMatch(/7 of 8 .* Not for Hann \(0\)\.$/);
});

test('a finding whose rows are missing is not judged', () => {
  const list = findings((_, errorDb) => errorDb, DEFAULT_ROWS.slice(0, 3));
  expect(verdicts(list)).toEqual(['not measured', 'not measured', 'holds']);
});
