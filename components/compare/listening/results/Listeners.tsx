import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveResult } from '../../../../app/compare/listening/results-export.ts';
import { removeResults } from '../../../../app/compare/listening/results.ts';
import { listenerOf } from '../../../../experiments/listening/result-sets.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import styles from './figures.module.css';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface ListenersProps {
  results: TestResult[];
  headings: string[];
  /** A cell for each heading. */
  cellsOf(result: TestResult): ReactNode;
}

export function Listeners({ results, headings, cellsOf }: ListenersProps): ReactNode {
  return (
    <div className={styles.card}>
      <table className={styles.table} aria-label="Listeners">
        <thead>
          <tr>
            {['Listener', ...headings, 'Finished'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            <th aria-label="Actions" />
          </tr>
        </thead>
        <tbody>
          {results.map((result) => (
            <tr key={result.id}>
              <th scope="row">
                <bdi>{listenerOf(result)}</bdi>
              </th>
              {cellsOf(result)}
              <td>{DATE.format(new Date(result.finishedAt))}</td>
              <td>
                <IconButton
                  icon={Download}
                  label={`Save the result of ${listenerOf(result)}`}
                  help="As a file that can be merged in another browser."
                  onClick={() => saveResult(result)}
                />
                <IconButton
                  icon={Trash2}
                  label={`Remove the result of ${listenerOf(result)}`}
                  help="Takes it out of the figures and out of this browser."
                  onClick={() => removeResults([result])}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
