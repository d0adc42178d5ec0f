import { resultText } from '../../../experiments/listening/result-file.ts';
import { listenerOf, titleOf } from '../../../experiments/listening/result-sets.ts';
import type { TestDescription, TestResult } from '../../../experiments/listening/test-record.ts';
import { download, safeStem } from '../../files/download.ts';

const LONGEST_NAME_PART = 40;

export function saveResult(result: TestResult): void {
  const file = new Blob([resultText(result)], { type: 'application/json' });
  download(file, fileName(result.test, `${brief(listenerOf(result))}.result.json`));
}

export function fileName(test: TestDescription, ending: string): string {
  return `${brief(titleOf(test))} - ${ending}`;
}

function brief(text: string): string {
  return safeStem([...text].slice(0, LONGEST_NAME_PART).join(''));
}
