import { csvOf } from '../../formats/csv.ts';
import { parametersOf } from '../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { cellsOf, FFT_SIZE, HOPS, keyOf, WINDOW_LABELS, type Cell } from './cells.ts';
import { findingsOf } from './findings.ts';
import { meanOf, measuredFiles, type Results } from './results.ts';

/** The columns that name a cell in CSV and JSON, as the flags of `resynth` do. */
export function fieldsOf({ row, window, hop }: Cell): Record<string, string | number | null> {
  const lookahead =
    row.lookahead ?? (parametersOf({ ...DEFAULT_SETTINGS, ...row }).lookahead || null);
  return { algorithm: row.algorithm, lookahead, window, hop };
}

/** A line for each mean, then one for each cell of each file. */
export function csvReport({ rows, files }: Results): string {
  const cells = cellsOf(rows);
  const line = (cell: Cell, errorDb: number | null): (string | number | null)[] => [
    ...Object.values(fieldsOf(cell)),
    errorDb === null ? null : Number(errorDb.toFixed(4)),
  ];
  return csvOf([
    ['kind', 'file', 'algorithm', 'lookahead', 'window', 'hop', 'error_db', 'files'],
    ...cells.map((cell) => {
      const { errorDb, fileCount } = meanOf(files, cell);
      return ['mean', null, ...line(cell, errorDb), fileCount];
    }),
    ...files.flatMap(({ name, errorsDb }) =>
      cells
        .filter((cell) => keyOf(cell) in errorsDb)
        .map((cell) => ['file', name, ...line(cell, errorsDb[keyOf(cell)]), null]),
    ),
  ]);
}

/** One hop's table as text, under a line of headings. */
function gridOf({ rows, files }: Results, hop: number): string[][] {
  const textOf = (cell: Cell): string => {
    const { errorDb, fileCount, isPartial } = meanOf(files, cell);
    if (errorDb === null) return 'n/a';
    return errorDb.toFixed(2) + (isPartial ? ` (n = ${fileCount})` : '');
  };
  return [
    [`Hop ${hop}`, ...WINDOW_NAMES.map((window) => WINDOW_LABELS[window])],
    ...rows.map((row) => [
      row.label,
      ...WINDOW_NAMES.map((window) => textOf({ row, window, hop })),
    ]),
  ];
}

function aligned(grid: string[][]): string[][] {
  const widths = grid[0].map((_, column) => Math.max(...grid.map((line) => line[column].length)));
  return grid.map((line) =>
    line.map((text, column) => (column ? text.padStart(widths[column]) : text.padEnd(widths[0]))),
  );
}

function captionOf(results: Results): string {
  const { length } = measuredFiles(results);
  return `Mean E in dB over ${length} ${length === 1 ? 'file' : 'files'}, FFT size ${FFT_SIZE}. Lower is better.`;
}

function namesOf(results: Results, escape: (name: string) => string): string {
  const names = measuredFiles(results).map(({ name }) => escape(name.replace(/\p{Cc}+/gu, ' ')));
  return `Files: ${names.join(', ')}.`;
}

function findingLines(results: Results): string[] {
  return findingsOf(results)
    .filter(({ verdict }) => verdict !== 'not measured')
    .map(({ claim, verdict, evidence }) => `- ${claim}: ${verdict}. ${evidence}`);
}

function paragraphs(...blocks: string[][]): string {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
}

export function textReport(results: Results): string {
  const tables = HOPS.map((hop) => aligned(gridOf(results, hop)).map((line) => line.join('   ')));
  return paragraphs([captionOf(results)], ...tables, findingLines(results));
}

export function markdownReport(results: Results): string {
  const tables = HOPS.map((hop) => {
    const [head, ...body] = aligned(gridOf(results, hop));
    const rule = head.map(({ length }, column) => (column ? ':' : '-').padStart(length, '-'));
    return [head, rule, ...body].map((line) => `| ${line.join(' | ')} |`);
  });
  const names = namesOf(results, (name) => name.replace(/[\\`*_[\]<>|&~$!#:@]/g, '\\$&'));
  return paragraphs([captionOf(results), names], ...tables, findingLines(results));
}

const LATEX_COMMANDS: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

function escapeLatex(text: string): string {
  return text.replace(/[\\~^<>|&%$#_{}]/g, (sign) =>
    sign in LATEX_COMMANDS ? `\\${LATEX_COMMANDS[sign]}{}` : `\\${sign}`,
  );
}

/** A fragment to `\input`, which needs no package. */
export function latexReport(results: Results): string {
  const tables = HOPS.map((hop) => {
    const [head, ...body] = gridOf(results, hop).map(
      (line) => `    ${line.join(' & ').replace(/-\d+\.\d+/g, '$$$&$$')} \\\\`,
    );
    return [
      '\\begin{table}',
      '  \\centering',
      `  \\caption{${captionOf(results)}}`,
      '  \\begin{tabular}{lrrrr}',
      head,
      '    \\hline',
      ...body,
      '  \\end{tabular}',
      '\\end{table}',
    ];
  });
  return paragraphs(...tables, [namesOf(results, escapeLatex)]);
}
