import { countShown, isGraded, methodsOf, trialsOf } from './pages.ts';
import type { TestDescription, TestResult } from './test-record.ts';

export const ANONYMOUS = 'Anonymous';

/** One person, as far as names can tell. */
export interface Listener {
  name: string;
  sittings: TestResult[];
}

/** Equal for results that can be merged. A test that was altered but kept its id is another test. */
export function testKey(test: TestDescription): string {
  const roles = test.conditions.map(({ id, role }) => [id, role]);
  const names = test.sounds.map(({ name }) => name);
  const trials = trialsOf(test).map(({ method, sound }) => [method, sound]);
  return JSON.stringify([
    test.id,
    methodsOf(test),
    roles,
    names,
    trials,
    countShown(test, isGraded),
  ]);
}

/** The results by the key of their test, in the order given. */
export function byTest(results: TestResult[]): Map<string, TestResult[]> {
  return grouped(results, ({ test }) => testKey(test));
}

export function grouped<T, Key>(values: T[], keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/**
 * The design that results of one test have in common. A result of version 1 does not know which
 * anchors equalled the reference, and a newer one leaves those out.
 */
export function commonDesign(results: TestResult[]): TestDescription {
  const size = (test: TestDescription): number =>
    trialsOf(test).reduce((sum, { conditions }) => sum + conditions.length, 0);
  return results.map(({ test }) => test).reduce((a, b) => (size(b) < size(a) ? b : a));
}

/** Sittings under one name are one listener's, whatever its capitals and spaces. */
export function listenersOf(results: TestResult[]): Listener[] {
  const groups = grouped(results, (result) => {
    const name = result.listener.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
    return name === '' || name === ANONYMOUS.toLowerCase() ? result : name;
  });
  return [...groups.values()].map((sittings) => ({ name: listenerOf(sittings[0]), sittings }));
}

export function listenerOf({ listener, id }: TestResult): string {
  const name = listener.trim() || ANONYMOUS;
  return name === ANONYMOUS ? `${name} ${id.slice(0, 4)}` : name;
}

export function titleOf({ title }: Pick<TestDescription, 'title'>): string {
  return title.trim() || 'Untitled test';
}

export function inOrderOfTime(results: TestResult[]): TestResult[] {
  const timeOf = ({ finishedAt, startedAt }: TestResult): number =>
    Date.parse(finishedAt ?? startedAt ?? '') || 0;
  return results.toSorted((a, b) => timeOf(a) - timeOf(b));
}

/** Whether one copy of a sitting has come further than another. */
export function isFurther(copy: TestResult, other: TestResult): boolean {
  return (
    !other.finishedAt && (Boolean(copy.finishedAt) || copy.answers.length > other.answers.length)
  );
}
