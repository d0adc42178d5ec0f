import { LoaderCircle, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { toggleListening } from '../../../app/compare/tables/listen.ts';
import { chosenFile, useTables } from '../../../app/compare/tables/store.ts';
import { WINDOW_NAMES } from '../../../dsp/transform/settings.ts';
import {
  DEFAULT_ROWS,
  describeCell,
  keyOf,
  WINDOW_LABELS,
} from '../../../experiments/tables/cells.ts';
import type { Cell } from '../../../experiments/tables/cells.ts';
import { PUBLISHED_TABLE_NUMBERS, publishedDb } from '../../../experiments/tables/published.ts';
import { meanOf } from '../../../experiments/tables/results.ts';
import styles from './HopTable.module.css';

/** Two decimals, as in the paper. */
function figure(errorDb: number | null): string {
  return errorDb?.toFixed(2).replace('-', '−') ?? '·';
}

/** A shade behind each figure shows the pattern at a glance. It is strongest at this error. */
const FULL_SHADE_DB = -40;

function Shade({ errorDb }: { errorDb: number | null }): ReactNode {
  const share = Math.min(Math.max((errorDb ?? 0) / FULL_SHADE_DB, 0), 1);
  return <span className={styles.shade} style={{ opacity: share ** 2 }} />;
}

export function HopTable({ hop, published }: { hop: number; published?: boolean }): ReactNode {
  const ownRows = useTables(({ rows }) => rows);
  const rows = published
    ? DEFAULT_ROWS.filter((row) => publishedDb({ row, window: 'gauss', hop }) !== null)
    : ownRows;
  const title = published ? `Table ${PUBLISHED_TABLE_NUMBERS[hop]}, hop ${hop}` : `Hop ${hop}`;
  const Figure = published ? PublishedFigure : OwnFigure;
  return (
    <table className={styles.table} aria-label={title}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          {WINDOW_NAMES.map((window) => (
            <th key={window} scope="col">
              {WINDOW_LABELS[window]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">{row.label}</th>
            {WINDOW_NAMES.map((window) => (
              <td key={window}>
                <Figure cell={{ row, window, hop }} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function PublishedFigure({ cell }: { cell: Cell }): ReactNode {
  return (
    <span className={styles.figure}>
      <Shade errorDb={publishedDb(cell)} />
      {figure(publishedDb(cell))}
    </span>
  );
}

function OwnFigure({ cell }: { cell: Cell }): ReactNode {
  const state = useTables();
  const { errorDb, fileCount, isPartial } = meanOf(state.files, cell);
  const file = chosenFile(state);
  const heard = state.heard?.key === keyOf(cell) ? state.heard : null;
  const Icon = heard ? (heard.ready ? Square : LoaderCircle) : Play;
  const count = `${fileCount} ${fileCount === 1 ? 'file' : 'files'}${isPartial ? ' so far' : ''}`;
  const own = file?.errorsDb[keyOf(cell)] ?? null;
  const ownText = own === null ? '' : ` (${figure(own)} dB)`;
  return (
    <button
      type="button"
      className={styles.figure}
      disabled={!file}
      data-partial={isPartial || undefined}
      aria-pressed={heard !== null}
      aria-label={`${describeCell(cell)}: ${errorDb === null ? 'not measured' : `${figure(errorDb)} dB`}`}
      title={file && `The mean of ${count}. Press to hear ${file.name}${ownText}.`}
      onClick={() => void toggleListening(cell)}
    >
      <Shade errorDb={errorDb} />
      <Icon size={10} aria-hidden />
      {figure(errorDb)}
    </button>
  );
}
