import { create } from 'zustand';
import { messageOf } from '../../../dsp/input-error.ts';
import { readResult } from '../../../experiments/listening/result-file.ts';
import {
  byTest,
  inOrderOfTime,
  isFurther,
  listenerOf,
  testKey,
  titleOf,
} from '../../../experiments/listening/result-sets.ts';
import type { TestResult } from '../../../experiments/listening/test-record.ts';
import { notify } from '../../stores/notices.ts';
import { goTo } from '../../stores/route.ts';
import {
  forgetResult,
  storedResults,
  storedShownTest,
  storeResult,
  storeShownTest,
} from './results-storage.ts';
import { textOf } from './results-text.ts';

interface ResultsState {
  /** Of all tests. */
  results: TestResult[];
  /** The key of the test that was last chosen. */
  chosen?: string;
  /** The files that did not join the figures, and why, until that is dismissed. */
  leftOut: { fileName: string; reason: string }[];
}

export const useResults = create<ResultsState>(() => ({
  results: storedResults(),
  chosen: storedShownTest(),
  leftOut: [],
}));

/** The results of the chosen test, or of another if it has none left, the earliest first. */
export function shownResults({
  results,
  chosen = '',
}: Omit<ResultsState, 'leftOut'>): TestResult[] {
  const sets = byTest(results);
  const shown = sets.get(chosen) ?? [...sets.values()].at(-1) ?? [];
  return inOrderOfTime(shown);
}

export function chooseTest(key: string): void {
  useResults.setState({ chosen: key, leftOut: [] });
  storeShownTest(key);
}

/** Keeps a result across reloads, and chooses its test. Keeping it twice does no harm. */
export function keepResult(result: TestResult): void {
  add(result);
  chooseTest(testKey(result.test));
}

export function removeResults(removed: TestResult[]): void {
  removed.forEach(forgetResult);
  useResults.setState(({ results }) => ({
    results: results.filter((result) => !removed.includes(result)),
  }));
  const whose = removed.length === 1 ? listenerOf(removed[0]) : `${removed.length} listeners`;
  notify('info', `Removed the answers of ${whose} from “${titleOf(removed[0].test)}”.`, {
    label: 'Undo',
    run: () => removed.forEach(keepResult),
  });
}

/** By name alone: results are the only JSON files that Phasebrush opens. */
export function looksLikeResult(file: File): boolean {
  return /\.json$/i.test(file.name);
}

/**
 * Merges files into the test that is shown, or into that of the first file if none is, and shows
 * Results. A result of another test is kept under its own test.
 */
export async function addResultFiles(files: Iterable<File>): Promise<void> {
  for (const file of [...files]) {
    const reason = await textOf(file).then(readResult).then(merge, messageOf);
    if (!reason) continue;
    useResults.setState(({ leftOut }) => ({
      leftOut: [
        ...leftOut.filter((old) => old.fileName !== file.name || old.reason !== reason),
        { fileName: file.name, reason },
      ],
    }));
  }
  goTo('compare', 'results');
}

/** Returns the reason if the result does not join those that are shown. */
function merge(result: TestResult): string | undefined {
  const state = useResults.getState();
  const twin = state.results.find(({ id }) => id === result.id);
  // A server's file grows while its listener goes on.
  if (twin && !isFurther(result, twin)) {
    return `It is the result of ${listenerOf(twin)} in “${titleOf(twin.test)}”, which is already here.`;
  }
  const [first = result] = shownResults(state);
  add(result);
  const chosen = testKey(first.test);
  useResults.setState({ chosen });
  storeShownTest(chosen);
  if (chosen === testKey(result.test)) return undefined;
  return `It is from another test, “${titleOf(result.test)}”. Choose that under Test to see it.`;
}

function add(result: TestResult): void {
  storeResult(result);
  useResults.setState(({ results }) => ({
    results: [...results.filter(({ id }) => id !== result.id), result],
  }));
}
