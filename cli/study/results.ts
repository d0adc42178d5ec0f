import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { readResult } from '../../experiments/listening/result-file.ts';
import {
  byTest,
  inOrderOfTime,
  isFurther,
  testKey,
  titleOf,
} from '../../experiments/listening/result-sets.ts';
import { analyse, remarksOn } from '../../experiments/listening/results/analysis.ts';
import {
  jsonReport,
  reportFiles,
  rowsOf,
  textReport,
  type TableName,
} from '../../experiments/listening/results/report.ts';
import { csvOfRows } from '../../experiments/listening/results/table.ts';
import { TEST_EXTENSION } from '../../experiments/listening/test-file-signature.ts';
import type { TestResult } from '../../experiments/listening/test-record.ts';
import { SOME_FILES_FAILED } from '../many-files.ts';
import { inform, warn } from '../messages.ts';
import { readTestFile, withText, writeFolder } from './files.ts';

export interface ResultsFlags {
  csv?: boolean;
  table?: TableName;
  json?: boolean;
  output?: string;
}

/** What `--output` writes, perhaps into the folder of the results. */
const OWN_REPORT = 'report.json';

export async function printResults(given: string[], flags: ResultsFlags): Promise<void> {
  const isTest = (path: string): boolean => path.endsWith(TEST_EXTENSION);
  if (given.every(isTest)) {
    throw new InputError(
      `${given[0]} is a test, which holds no answers. Give the listeners' result files, or the folder that study serve wrote them to.`,
    );
  }
  const { results, failures } = await readAll(
    given.filter((path) => !isTest(path)).flatMap(filesAt),
  );
  if (results.length === 0) {
    throw new InputError(failures.at(0) ?? `There are no results in ${given.join(', ')} yet.`);
  }
  const sets = [...byTest(results).values()];
  if (sets.length > 1) {
    const names = sets.map(
      (set) => `“${titleOf(set[0].test)}” (${set.length}, test ${set[0].test.id})`,
    );
    throw new InputError(
      `These are results of different tests: ${names.join(', ')}. Give those of one.`,
    );
  }
  for (const path of given.filter(isTest)) {
    // Unlike a result of version 1, its test knows which anchors equalled the reference.
    const { description } = await readTestFile(path);
    if (testKey(description) !== testKey(results[0].test)) {
      throw new InputError(`${path} is not the test of these results.`);
    }
    for (const result of results) result.test = description;
  }
  const analysis = analyse(results);
  if (flags.output) {
    const files = [...reportFiles(analysis)];
    await writeFolder(
      flags.output,
      files.map(([name, text]) => [name, [Buffer.from(text)]]),
    );
  }
  failures.forEach(inform);
  if (failures.length > 0) process.exitCode = SOME_FILES_FAILED;
  if (flags.json) {
    const shape = { errorDb: null, sampleRate: null, channels: null, samples: null };
    console.log(JSON.stringify({ ...shape, ...jsonReport(analysis), failures }));
  } else if (flags.csv || flags.table) {
    remarksOn(analysis).forEach(warn);
    const rows = rowsOf(analysis, flags.table ?? 'summary');
    if (rows.length > 0) process.stdout.write(csvOfRows(rows));
    else warn('The table has no rows.');
  } else process.stdout.write(textReport(analysis));
}

function filesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => /^[^.].*\.json$/i.test(name) && name !== OWN_REPORT)
    .sort()
    .map((name) => join(path, name));
}

/** Of two copies of one sitting, the further one counts. */
async function readAll(paths: string[]): Promise<{ results: TestResult[]; failures: string[] }> {
  const byId = new Map<string, TestResult>();
  const failures: string[] = [];
  for (const path of paths) {
    try {
      const result = await withText(path, readResult);
      const twin = byId.get(result.id);
      if (twin) warn(`${path} repeats another file’s sitting, which counts once.`);
      if (!twin || isFurther(result, twin)) byId.set(result.id, result);
    } catch (thrown) {
      failures.push(messageOf(thrown));
    }
  }
  return { results: inOrderOfTime([...byId.values()]), failures };
}
