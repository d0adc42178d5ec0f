import type { TestDescription, TestResult } from './test-record.ts';

/** Equal for results that can be merged. A test that was altered but kept its id is another test. */
export function testKey({ id, method, conditions, sounds, trials }: TestDescription): string {
  const roles = conditions.map((condition) => [condition.id, condition.role]);
  return JSON.stringify([id, method, roles, sounds.map(({ name }) => name), trials]);
}

/** The results by the key of their test, in the order given. */
export function byTest(results: TestResult[]): Map<string, TestResult[]> {
  const sets = new Map<string, TestResult[]>();
  for (const result of results) {
    const key = testKey(result.test);
    sets.set(key, [...(sets.get(key) ?? []), result]);
  }
  return sets;
}

export function listenerOf({ listener, id }: TestResult): string {
  return listener.trim() || `Unnamed ${id.slice(0, 4)}`;
}

export function titleOf({ title }: TestDescription): string {
  return title.trim() || 'Untitled test';
}
