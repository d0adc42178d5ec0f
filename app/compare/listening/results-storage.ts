import { messageOf } from '../../../dsp/input-error.ts';
import { readResult, resultText } from '../../../experiments/listening/result-file.ts';
import type { TestResult } from '../../../experiments/listening/test-record.ts';
import { notify } from '../../stores/notices.ts';

/** Each result has a key of its own, so that two tabs never overwrite each other's. */
const PREFIX = 'phasebrush-result:';
const SHOWN_KEY = 'phasebrush-shown-test';

export function storedResults(): TestResult[] {
  const entries = ifAllowed(() => Object.entries<string>(localStorage)) ?? [];
  return entries.flatMap(([key, text]) => {
    try {
      return key.startsWith(PREFIX) ? [readResult(text)] : [];
    } catch (thrown) {
      notify('warning', `A result kept in this browser is left out. ${messageOf(thrown)}`);
      return [];
    }
  });
}

export function storeResult(result: TestResult): void {
  try {
    localStorage.setItem(PREFIX + result.id, resultText(result, 0));
  } catch {
    notify('warning', 'This browser cannot keep more results. Save them before closing the page.');
  }
}

export function forgetResult({ id }: TestResult): void {
  ifAllowed(() => localStorage.removeItem(PREFIX + id));
}

export function storedShownTest(): string | undefined {
  return ifAllowed(() => localStorage.getItem(SHOWN_KEY)) ?? undefined;
}

export function storeShownTest(key: string): void {
  ifAllowed(() => localStorage.setItem(SHOWN_KEY, key));
}

/** A browser may be set to refuse storage. `storeResult` warns of that when it matters. */
function ifAllowed<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
