import type { ReactNode } from 'react';
import type { Row, Table } from '../../../../experiments/listening/results/table.ts';
import styles from './figures.module.css';

interface TableViewProps {
  table: Table;
  /** Buttons at the end of a row. */
  actionsOf?(row: Row): ReactNode;
}

export function TableView({ table, actionsOf }: TableViewProps): ReactNode {
  const { title, note, columns, rows } = table;
  const [first, ...others] = columns;
  return (
    <>
      <div className={styles.scroller} tabIndex={0}>
        <table className={styles.table} aria-label={title}>
          <thead>
            <tr>
              {columns.map(({ heading }, at) => (
                <th key={at}>{heading}</th>
              ))}
              {actionsOf && <td />}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row">
                  <bdi>{first.text(row)}</bdi>
                </th>
                {others.map(({ text }, at) => (
                  <td key={at}>{text(row)}</td>
                ))}
                {actionsOf && <td>{actionsOf(row)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {note && <p className={styles.note}>{note}</p>}
    </>
  );
}
