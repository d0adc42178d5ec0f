import { strToU8 } from 'fflate';
import type { Analysis } from '../../../experiments/listening/results/analysis.ts';
import { svgOf, type Figure } from '../../../experiments/listening/results/drawing.ts';
import {
  BYTE_ORDER_MARK,
  jsonReport,
  reportFiles,
  rowsOf,
  type TableName,
} from '../../../experiments/listening/results/report.ts';
import { csvOfRows } from '../../../experiments/listening/results/table.ts';
import { webMushraTables } from '../../../experiments/listening/results/webmushra-tables.ts';
import type { TestDescription } from '../../../experiments/listening/test-record.ts';
import { zipPieces } from '../../../formats/zip/zip-writer.ts';
import { blobOf } from '../../engine/in-pieces.ts';
import { download } from '../../files/download.ts';
import { notify } from '../../stores/notices.ts';
import { fileName } from './save-result.ts';

export function exportTable(analysis: Analysis, name: TableName): void {
  const rows = rowsOf(analysis, name);
  if (rows.length === 0) notify('info', 'These results give that table no rows.');
  else saveText(analysis.test, `${name}.csv`, 'text/csv', BYTE_ORDER_MARK + csvOfRows(rows));
}

export function exportJson(analysis: Analysis): void {
  const text = `${JSON.stringify(jsonReport(analysis), null, 2)}\n`;
  saveText(analysis.test, 'report.json', 'application/json', text);
}

export function exportFigure(test: TestDescription, figure: Figure): void {
  saveText(test, `${figure.name}.svg`, 'image/svg+xml', svgOf(figure));
}

/** A study that mixes methods has a table for each, and so gives a zip archive. */
export function exportWebMushra(analysis: Analysis): void {
  const files = [...webMushraTables(analysis)].map(
    ([stem, text]) => [`${stem}.csv`, text] as const,
  );
  if (files.length === 0) notify('info', 'No listener has finished yet.');
  else if (files.length === 1) saveText(analysis.test, files[0][0], 'text/csv', files[0][1]);
  else void saveZip(analysis.test, 'webmushra.zip', new Map(files));
}

export function exportAll(analysis: Analysis): void {
  void saveZip(analysis.test, 'report.zip', reportFiles(analysis));
}

function saveText(test: TestDescription, ending: string, type: string, text: string): void {
  download(new Blob([text], { type }), fileName(test, ending));
}

async function saveZip(
  test: TestDescription,
  ending: string,
  files: Map<string, string>,
): Promise<void> {
  const pieces = zipPieces([...files].map(([name, text]) => [name, [strToU8(text)]]));
  download(await blobOf(pieces, 'application/zip'), fileName(test, ending));
}
