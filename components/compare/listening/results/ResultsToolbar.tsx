import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  exportAll,
  exportJson,
  exportTable,
  exportWebMushra,
} from '../../../../app/compare/listening/results-export.ts';
import {
  chooseTest,
  removeResults,
  useResults,
} from '../../../../app/compare/listening/results.ts';
import { counted, listed, methodsOf } from '../../../../experiments/listening/pages.ts';
import {
  byTest,
  listenersOf,
  testKey,
  titleOf,
} from '../../../../experiments/listening/result-sets.ts';
import type { Analysis } from '../../../../experiments/listening/results/analysis.ts';
import { METHOD_NAMES, type TestResult } from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import { Menu } from '../../../controls/Menu.tsx';
import { Select } from '../../../controls/Select.tsx';
import { AddResults } from './AddResults.tsx';
import styles from './Results.module.css';

const TABLES = [
  { name: 'summary', label: 'Summary as CSV', detail: 'The figures, overall and by item' },
  { name: 'answers', label: 'Answers as CSV', detail: 'A row for each trial or rating' },
  {
    name: 'comparisons',
    label: 'Paired tests as CSV',
    detail: 'A row for each pair of rated conditions',
  },
  {
    name: 'listeners',
    label: 'Listeners as CSV',
    detail: 'Screening, times and the questionnaire',
  },
] as const;
const OTHERS = [
  { label: 'webMUSHRA’s CSV', detail: 'The answers in its columns', save: exportWebMushra },
  { label: 'Everything as JSON', detail: 'The test and all tables', save: exportJson },
  { label: 'Whole report as ZIP', detail: 'Tables, SVG figures and the method', save: exportAll },
];

export function ResultsToolbar({ analysis }: { analysis: Analysis }): ReactNode {
  const sets = byTest(useResults((state) => state.results));
  const results = analysis.listeners.flatMap(({ sittings }) => sittings);
  const items = [
    ...TABLES.map(({ name, ...item }) => ({
      ...item,
      onSelect: () => exportTable(analysis, name),
    })),
    ...OTHERS.map(({ save, ...item }) => ({ ...item, onSelect: () => save(analysis) })),
  ];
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
  const methods = listed(methodsOf(test).map((method) => METHOD_NAMES[method]));
  return `${titleOf(test)} · ${methods} · ${counted(listenersOf(results).length, 'listener')}`;
}
