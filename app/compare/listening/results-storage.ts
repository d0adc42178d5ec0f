import { messageOf } from '../../../dsp/input-error.ts';
import { readResult, resultText } from '../../../experiments/listening/result-file.ts';
import type { TestResult } from '../../../experiments/listening/test-record.ts';
import { notify } from '../../stores/notices.ts';
import { deviceStorage } from '../../web-storage.ts';

/** Each result has a key of its own, so that two tabs never overwrite each other's. */
const PREFIX = 'phasebrush-result:';
const SHOWN_KEY = 'phasebrush-shown-test';

export function storedResults(): TestResult[] {
  return deviceStorage.entries().flatMap(([key, text]) => {
    try {
      return key.startsWith(PREFIX) ? [readResult(text)] : [];
    } catch (thrown) {
      notify('warning', `A result kept in this browser is left out. ${messageOf(thrown)}`);
      return [];
    }
  });
}

export function storeResult(result: TestResult): void {
  if (!deviceStorage.set(PREFIX + result.id, resultText(result, 0))) {
    notify('warning', 'This browser cannot keep more results. Save them before closing the page.');
  }
}

export function forgetResult({ id }: TestResult): void {
  deviceStorage.remove(PREFIX + id);
}

export function storedShownTest(): string | undefined {
  return deviceStorage.get(SHOWN_KEY) ?? undefined;
}

export function storeShownTest(key: string): void {
  deviceStorage.set(SHOWN_KEY, key);
}
