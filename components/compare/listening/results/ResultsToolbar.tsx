import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  exportAnswers,
  exportJson,
  exportSummary,
} from '../../../../app/compare/listening/results-export.ts';
import {
  chooseTest,
  removeResults,
  useResults,
} from '../../../../app/compare/listening/results.ts';
import { byTest, testKey, titleOf } from '../../../../experiments/listening/result-sets.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import { Menu } from '../../../controls/Menu.tsx';
import { Select } from '../../../controls/Select.tsx';
import { AddResults } from './AddResults.tsx';
import styles from './Results.module.css';

const EXPORTS = [
  { label: 'Summary as CSV', detail: 'The figures, overall and by sound', save: exportSummary },
  { label: 'Answers as CSV', detail: 'A row for each trial or rating', save: exportAnswers },
  { label: 'Everything as JSON', detail: 'The test, summary and answers', save: exportJson },
];

export function ResultsToolbar({ results }: { results: TestResult[] }): ReactNode {
  const sets = byTest(useResults((state) => state.results));
  const items = EXPORTS.map(({ save, ...item }) => ({ ...item, onSelect: () => save(results) }));
  return (
    <div className={styles.toolbar}>
      {sets.size === 1 ? (
        <h2>{describeSet(results)}</h2>
      ) : (
        <Select
          label="Test"
          help="Results of different tests are never merged. Choose the test to show."
          value={testKey(results[0].test)}
          options={[...sets].map(([value, set]) => ({ value, label: describeSet(set) }))}
          onChange={chooseTest}
        />
      )}
      <Button
        variant="quiet"
        icon={Trash2}
        help="Remove this test’s results from the browser. Saved files stay."
        onClick={() => removeResults(results)}
      >
        Remove all
      </Button>
      <Menu
        trigger={
          <Button icon={Download} help="Save the figures or every answer.">
            Export results
          </Button>
        }
        groups={[{ label: 'Export results', items }]}
      />
      <AddResults />
    </div>
  );
}

function describeSet(results: TestResult[]): string {
  const [{ test }] = results;
  const listeners = results.length === 1 ? '1 listener' : `${results.length} listeners`;
  return `${titleOf(test)} · ${test.method.toUpperCase()} · ${listeners}`;
}
