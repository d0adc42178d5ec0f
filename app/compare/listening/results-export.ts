import { csvOf } from '../../../formats/csv.ts';
import { resultText } from '../../../experiments/listening/result-file.ts';
import { listenerOf, titleOf } from '../../../experiments/listening/result-sets.ts';
import { answerRows, summaryRows, type Row } from '../../../experiments/listening/result-tables.ts';
import type { TestResult } from '../../../experiments/listening/test-record.ts';
import { download, safeStem } from '../../files/download.ts';

/** Without it, Excel reads a CSV file in the system's code page and garbles names. */
const BYTE_ORDER_MARK = '\uFEFF';
const LONGEST_NAME_PART = 40;

export function saveResult(result: TestResult): void {
  saveJson(resultText(result), fileName(result, `${brief(listenerOf(result))}.result.json`));
}

export function exportSummary(results: TestResult[]): void {
  saveCsv(summaryRows(results), fileName(results[0], 'summary.csv'));
}

export function exportAnswers(results: TestResult[]): void {
  saveCsv(answerRows(results), fileName(results[0], 'answers.csv'));
}

export function exportJson(results: TestResult[]): void {
  const report = {
    format: 'phasebrush-test-report',
    version: 1,
    test: results[0].test,
    summary: summaryRows(results),
    answers: answerRows(results),
  };
  saveJson(`${JSON.stringify(report, null, 2)}\n`, fileName(results[0], 'report.json'));
}

function saveCsv(rows: Row[], name: string): void {
  const text = csvOf([Object.keys(rows[0]), ...rows.map((row) => Object.values(row))]);
  download(new Blob([BYTE_ORDER_MARK, text], { type: 'text/csv' }), name);
}

function saveJson(text: string, name: string): void {
  download(new Blob([text], { type: 'application/json' }), name);
}

function fileName({ test }: TestResult, ending: string): string {
  return `${brief(titleOf(test))} - ${ending}`;
}

function brief(text: string): string {
  return safeStem([...text].slice(0, LONGEST_NAME_PART).join(''));
}
