import { Download, ListChecks, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../../../app/files/download.ts';
import { cancelTable } from '../../../app/compare/tables/files.ts';
import { chooseFile, ORIGINAL_KEY, toggleListening } from '../../../app/compare/tables/listen.ts';
import { fillTable, showRow } from '../../../app/compare/tables/run.ts';
import { chosenFile, useTables } from '../../../app/compare/tables/store.ts';
import { ALGORITHMS } from '../../../dsp/retrieval/algorithms.ts';
import { ALL_ROWS, cellsOf, keyOf } from '../../../experiments/tables/cells.ts';
import { csvReport, latexReport, markdownReport } from '../../../experiments/tables/reports.ts';
import { measuredFiles } from '../../../experiments/tables/results.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { Menu } from '../../controls/Menu.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { Select } from '../../controls/Select.tsx';
import styles from './Tables.module.css';

const EXPORTS = [
  { label: 'CSV', detail: 'The means, and every file’s figures', ending: 'csv', of: csvReport },
  { label: 'Markdown', detail: 'The tables and the findings', ending: 'md', of: markdownReport },
  { label: 'LaTeX', detail: 'Three tables that need no package', ending: 'tex', of: latexReport },
].map(({ ending, of, ...item }) => ({
  ...item,
  onSelect: () => download(new Blob([of(useTables.getState())]), `phasebrush-tables.${ending}`),
}));

export function TablesBar(): ReactNode {
  const state = useTables();
  const file = chosenFile(state);
  const hearsOriginal = state.heard?.key === ORIGINAL_KEY;
  return (
    <div className={styles.bar}>
      <Progress />
      {file && (
        <div className={styles.listen}>
          <Select
            label="Listen to"
            help="The file that plays when you press a cell."
            value={file.id}
            options={state.files
              .filter(({ excerpt }) => excerpt)
              .map(({ id, name }) => ({ value: id, label: name }))}
            onChange={chooseFile}
          />
          <Button
            icon={hearsOriginal ? Square : Play}
            pressed={hearsOriginal}
            help="Hear that file with its own phase."
            onClick={() => void toggleListening(null)}
          >
            Original
          </Button>
        </div>
      )}
      <Popover
        label="Algorithms in the table"
        trigger={
          <Button icon={ListChecks} help="Choose the table’s rows.">
            Algorithms
          </Button>
        }
      >
        {ALL_ROWS.map((row) => (
          <Checkbox
            key={row.id}
            label={row.label}
            help={ALGORITHMS[row.algorithm].help}
            checked={state.rows.includes(row)}
            onChange={(shown) => showRow(row, shown)}
          />
        ))}
      </Popover>
      <Menu
        groups={[{ label: 'Save as', items: EXPORTS }]}
        trigger={
          <Button
            icon={Download}
            help="Save the figures measured so far."
            disabled={measuredFiles(state).length === 0}
          >
            Export table
          </Button>
        }
      />
    </div>
  );
}

function Progress(): ReactNode {
  const { files, rows, arriving, running } = useTables();
  const keys = cellsOf(rows).map(keyOf);
  const audible = files.filter(({ excerpt }) => excerpt);
  const total = (audible.length + arriving) * keys.length;
  const done = audible.flatMap(({ errorsDb }) => keys.filter((key) => key in errorsDb)).length;
  const busy = running || arriving > 0;
  return (
    <div className={styles.progress}>
      {(busy || done < total) && (
        <>
          <Button
            help={busy ? 'Stop measuring. What is done stays.' : 'Measure what is missing.'}
            onClick={busy ? cancelTable : fillTable}
          >
            {busy ? 'Cancel' : 'Resume'}
          </Button>
          <progress aria-label="Figures measured" value={done} max={total} />
        </>
      )}
      <span role="status" aria-label="Table progress" aria-busy={busy}>
        {total === 0 ? 'Nothing to measure yet' : `${done} of ${total} measured`}
        {done > 0 && done < total && '. Figures in italics lack some files.'}
      </span>
    </div>
  );
}
