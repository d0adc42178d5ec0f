import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../dsp/input-error.ts';
import {
  ALL_ROWS,
  cellsOf,
  DEFAULT_ROWS,
  FFT_SIZE,
  keyOf,
  type Row,
} from '../../experiments/tables/cells.ts';
import { findingsOf } from '../../experiments/tables/findings.ts';
import { csvReport, fieldsOf, textReport } from '../../experiments/tables/reports.ts';
import { meanOf } from '../../experiments/tables/results.ts';
import { threadCount } from '../flag-values.ts';
import { sharedShape, SOME_FILES_FAILED } from '../many-files.ts';
import { refuse, warn } from '../messages.ts';
import { withProgress } from '../progress.ts';
import { isFolder, soundsUnder } from '../sound-folder.ts';
import { measureFiles, type Measured } from '../threads/measure-files.ts';

interface CompareFlags {
  algorithms: Row[];
  threads: number;
  whole?: boolean;
  csv?: boolean;
  json?: boolean;
}

export function addCompare(program: Command): void {
  program
    .command('compare')
    .description('tabulate the error of algorithms × windows × hops over sound files')
    .argument('<file...>', 'the sounds to measure, or folders of them')
    .addOption(
      new Option('--algorithms <names>', 'the rows, separated by commas')
        .argParser(rowsNamed)
        .default(DEFAULT_ROWS, DEFAULT_ROWS.map(({ id }) => id).join(',')),
    )
    .option('--whole', 'measure all of each file, not the first 10 s of its first channel')
    .option('--threads <n>', 'the most threads to use', threadCount, availableParallelism())
    .addOption(
      new Option('--csv', "print the means and each file's figures as CSV").conflicts('json'),
    )
    .option('--json', 'print them as one JSON object')
    .action(compare);
}

function rowsNamed(list: string): Row[] {
  const rows = list.split(',').flatMap((name) => {
    const named = ALL_ROWS.filter(({ id, algorithm }) => [id, algorithm].includes(name.trim()));
    if (named.length > 0) return named;
    const known = ALL_ROWS.map(({ id }) => id).join(', ');
    throw new InvalidArgumentError(`There is no row '${name}'. Choose from ${known}.`);
  });
  return [...new Set(rows)];
}

async function compare(given: string[], flags: CompareFlags): Promise<void> {
  const paths = given.flatMap((path) =>
    isFolder(path) ? soundsUnder(path).map((own) => join(path, own)) : path,
  );
  const { algorithms: rows, threads, whole = false } = flags;
  const measured = await withProgress('Comparing', (onProgress) =>
    measureFiles(paths, { rows, threads, whole }, onProgress),
  );
  measured.warnings.forEach(warn);
  for (const { reason } of measured.failures) refuse(reason);
  if (measured.files.length === 0) {
    if (paths.length > 1) throw new InputError('None of the files could be read.');
    return;
  }
  if (measured.failures.length > 0) process.exitCode = SOME_FILES_FAILED;
  if (flags.json) console.log(JSON.stringify(jsonReport(measured)));
  else process.stdout.write((flags.csv ? csvReport : textReport)(measured));
}

function jsonReport(measured: Measured): object {
  const cells = cellsOf(measured.rows);
  return {
    // A table has no single E, and its files need not share a shape. Each file has its own.
    errorDb: null,
    ...sharedShape(measured.files),
    fftSize: FFT_SIZE,
    means: cells.map((cell) => {
      const { errorDb, fileCount } = meanOf(measured.files, cell);
      return { ...fieldsOf(cell), errorDb, fileCount };
    }),
    findings: findingsOf(measured),
    files: measured.files.map(({ errorsDb, ...file }) => ({
      ...file,
      cells: cells.map((cell) => ({ ...fieldsOf(cell), errorDb: errorsDb[keyOf(cell)] })),
    })),
    failures: measured.failures,
  };
}
