/** The results of one test as text, JSON and files, the same from the page and the command. */
import { titleOf } from '../result-sets.ts';
import { introductionOf } from '../step.ts';
import { listenerTable, questionnaireTable, remarksOn, type Analysis } from './analysis.ts';
import { answerRows } from './answer-rows.ts';
import { svgOf } from './drawing.ts';
import { methodParagraph } from './method-paragraph.ts';
import { sectionOf, summaryOf } from './sections.ts';
import { csvOfRows, printable, textOfTable, type Row } from './table.ts';
import { webMushraTables } from './webmushra-tables.ts';

const TABLE_NAMES = ['summary', 'answers', 'comparisons', 'correlations', 'listeners'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** Without it, Excel reads a CSV file in the system's code page and garbles names. */
export const BYTE_ORDER_MARK = '\uFEFF';

export function rowsOf(analysis: Analysis, name: TableName): Row[] {
  const { test, parts } = analysis;
  if (name === 'answers') return answerRows(analysis);
  const title = titleOf(test);
  if (name === 'listeners')
    return listenerTable(analysis).rows.map((row) => ({ test: title, ...row }));
  return parts.flatMap((part) => {
    const rows =
      name === 'summary'
        ? summaryOf(test, part)
        : (sectionOf(test, part).tables.find((table) => table.name === name)?.rows ?? []);
    return rows.map((row) => ({ test: title, ...row, part: part.title }));
  });
}

export function jsonReport(analysis: Analysis): object {
  return {
    format: 'phasebrush-test-report',
    version: 1,
    test: { ...analysis.test, trials: introductionOf(analysis.test).trials },
    ...Object.fromEntries(TABLE_NAMES.map((name) => [name, rowsOf(analysis, name)])),
    remarks: remarksOn(analysis),
    method: methodParagraph(analysis),
  };
}

export function textReport(analysis: Analysis): string {
  const { test, parts } = analysis;
  const sections = parts.flatMap((part) => {
    const { tables } = sectionOf(test, part);
    if (tables.length === 0) return `${part.title}: no answers count yet.`;
    return tables.map((table) => textOfTable({ ...table, title: `${part.title}: ${table.title}` }));
  });
  const people = [listenerTable(analysis), questionnaireTable(analysis) ?? []].flat();
  const blocks = [
    printable(titleOf(test)),
    ...sections,
    ...people.map(textOfTable),
    remarksOn(analysis).map(printable).join('\n'),
    `Method\n  ${printable(methodParagraph(analysis))}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Every table, figure and text, by its path. No name comes from a listener or a test. */
export function reportFiles(analysis: Analysis): Map<string, string> {
  const { test, parts } = analysis;
  const files = new Map<string, string>();
  for (const name of TABLE_NAMES) {
    const rows = rowsOf(analysis, name);
    if (rows.length > 0) files.set(`${name}.csv`, BYTE_ORDER_MARK + csvOfRows(rows));
  }
  for (const [at, part] of parts.entries()) {
    const prefix = parts.length > 1 ? `${at + 1}-${part.method}-` : '';
    for (const figure of sectionOf(test, part).figures) {
      files.set(`${prefix}${figure.name}.svg`, svgOf(figure));
    }
  }
  for (const [stem, text] of webMushraTables(analysis)) files.set(`webmushra/${stem}.csv`, text);
  files.set('method.txt', `${methodParagraph(analysis)}\n`);
  files.set('report.json', `${JSON.stringify(jsonReport(analysis), null, 2)}\n`);
  return files;
}
