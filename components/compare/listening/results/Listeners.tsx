import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { removeResults } from '../../../../app/compare/listening/results.ts';
import { saveResult } from '../../../../app/compare/listening/save-result.ts';
import { listenerOf } from '../../../../experiments/listening/result-sets.ts';
import {
  listenerTable,
  questionnaireTable,
  type Analysis,
} from '../../../../experiments/listening/results/analysis.ts';
import type { Column, Row } from '../../../../experiments/listening/results/table.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import styles from './figures.module.css';
import { TableView } from './TableView.tsx';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const FINISHED: Column = {
  heading: 'Finished',
  text: ({ finished_at: time }) => (time ? DATE.format(new Date(time)) : '–'),
};

export function Listeners({ analysis }: { analysis: Analysis }): ReactNode {
  const table = listenerTable(analysis);
  const questionnaire = questionnaireTable(analysis);
  const results = analysis.listeners.flatMap(({ sittings }) => sittings);
  function actionsOf(row: Row): ReactNode {
    const result = results.find(({ id }) => id === row.result_id);
    return (
      result && (
        <>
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
        </>
      )
    );
  }
  return (
    <>
      <div className={styles.card}>
        <TableView
          table={{ ...table, columns: [...table.columns, FINISHED] }}
          actionsOf={actionsOf}
        />
      </div>
      {questionnaire && (
        <div className={`${styles.card} ${styles.prose}`}>
          <TableView table={questionnaire} />
        </div>
      )}
    </>
  );
}
