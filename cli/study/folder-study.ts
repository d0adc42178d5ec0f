import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { InputError } from '../../dsp/input-error.ts';
import { ALGORITHMS, type AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { excerptOf, type Sound } from '../../dsp/sound.ts';
import type { MadeTest } from '../../experiments/listening/making/assemble.ts';
import {
  anchorsFor,
  conditionNamed,
  DEFAULT_TRIALS,
  designTest,
  obstacleTo,
  TRIAL_RANGE,
  type Plan,
} from '../../experiments/listening/making/design.ts';
import {
  conditionsIn,
  gridOf,
  isHiddenPath,
  isReference,
  isSoundName,
  missingFrom,
  REFERENCE,
  stemOf,
  type GivenFile,
  type GridRow,
} from '../../experiments/listening/making/grid.ts';
import {
  prepareItem,
  type PreparedItem,
  type Version,
} from '../../experiments/listening/making/prepare-item.ts';
import {
  CONSENT,
  INSTRUCTIONS,
  QUESTIONS,
  questionsIn,
} from '../../experiments/listening/making/texts.ts';
import { listed } from '../../experiments/listening/pages.ts';
import { textOfTable, type Row } from '../../experiments/listening/results/table.ts';
import {
  METHOD_NAMES,
  type Condition,
  type Preparation,
} from '../../experiments/listening/test-record.ts';
import { withProgress } from '../progress.ts';
import { filesUnder, isFolder } from '../sound-folder.ts';
import { withText } from './files.ts';
import type { MakeFlags } from './make.ts';

export async function studyOfFolder(
  folder: string,
  flags: MakeFlags,
  preparation: Preparation,
  load: (path: string) => Promise<Sound>,
): Promise<MadeTest> {
  const { algorithms = [] } = flags;
  const { files, passedOver } = filesIn(folder, algorithms.length > 0);
  const names = conditionsIn(files);
  const rows = gridOf(files);
  const complete = rows.filter((row) => missingFrom(row, names).length === 0);
  const gaps = rows
    .filter((row) => !complete.includes(row))
    .map((row) => `“${row.name}” is missing from ${listed(missingFrom(row, names))}`);
  if (algorithms.length > 0 && !isReference(names[0])) {
    throw new InputError('--algorithms needs a subfolder named reference.');
  }
  const plan = await planOf(flags, preparation, complete.length);
  const conditions = [...names.map(conditionNamed), ...algorithms.map(ownCondition)];
  const obstacle = obstacleTo(plan, conditions, complete.length);
  if (obstacle) throw new InputError([obstacle, ...gaps.slice(0, 3).map((x) => `${x}.`)].join(' '));

  const items: PreparedItem[] = [];
  await withProgress('Preparing', async (onProgress) => {
    for (const { name, files: own } of complete) {
      const versions: Version[] = [];
      for (const { condition, source } of own.values()) {
        versions.push({ condition: conditionNamed(condition), sound: await load(source) });
      }
      versions.push(...algorithms.map((each) => rebuilt(versions[0].sound, each, preparation)));
      const { method } = plan;
      items.push(prepareItem({ name, method, versions, anchors: anchorsFor(method), preparation }));
      onProgress(items.length / complete.length);
    }
  });
  const made = designTest(randomUUID(), plan, items);
  if (!flags.json) console.log(gridText(rows, names));
  const warnings = [...passedOver, ...gaps.map((gap) => `${gap}, and is left out.`)];
  return { ...made, warnings: [...warnings, ...made.warnings] };
}

/** With `isRebuilt`, the algorithms are conditions, so a plain folder of sounds is enough. */
function filesIn(
  folder: string,
  isRebuilt: boolean,
): { files: GivenFile<string>[]; passedOver: string[] } {
  const files: GivenFile<string>[] = [];
  const passedOver: string[] = [];
  for (const condition of readdirSync(folder).sort()) {
    const inner = join(folder, condition);
    if (isHiddenPath(condition)) continue;
    if (!isFolder(inner)) {
      if (isSoundName(condition)) passedOver.push(`${inner} is in no subfolder, and is left out.`);
      continue;
    }
    const paths = filesUnder(inner);
    const [sounds, others] = [true, false].map((is) => paths.filter((x) => isSoundName(x) === is));
    files.push(
      ...sounds.map((path) => ({ condition, name: stemOf(path), source: join(inner, path) })),
    );
    if (sounds.length === 0) passedOver.push(`${inner} has no sound files, and is left out.`);
    else if (others.length > 0) {
      const more = others.length > 3 ? [`${others.length - 3} more`] : [];
      passedOver.push(`Not sound files, in ${inner}: ${listed([...others.slice(0, 3), ...more])}.`);
    }
  }
  const loose = readdirSync(folder).filter((name) => isSoundName(name) && !isHiddenPath(name));
  if (files.length === 0 && isRebuilt && loose.length > 0) {
    const references = loose
      .sort()
      .map((name) => ({ condition: REFERENCE, name: stemOf(name), source: join(folder, name) }));
    return { files: references, passedOver: [] };
  }
  if (files.length === 0) {
    throw new InputError(
      `${folder} has no subfolder with sound files. Make one for each condition, and name one reference.` +
        (loose.length > 0
          ? ' Or compare algorithms on its own sounds, as with --algorithms pghi,gla.'
          : ''),
    );
  }
  return { files, passedOver };
}

async function planOf(flags: MakeFlags, preparation: Preparation, items: number): Promise<Plan> {
  const { method = 'mushra', trials, unforced, instructions, consent, questions } = flags;
  if (trials !== undefined && method !== 'abx')
    throw new InputError('--trials needs --method abx.');
  if (trials !== undefined && (trials < TRIAL_RANGE.min || trials > TRIAL_RANGE.max)) {
    throw new InputError(`Give --trials a number from ${TRIAL_RANGE.min} to ${TRIAL_RANGE.max}.`);
  }
  if (unforced && method !== 'preference') {
    throw new InputError('--unforced needs --method preference.');
  }
  const textOr = async (path: string | false | undefined, usual: string): Promise<string> => {
    if (path === undefined) return usual;
    return path === false ? '' : withText(path, (text) => text);
  };
  return {
    // A folder's name may well say what the conditions are.
    title: `${METHOD_NAMES[method]} test`,
    method,
    trials: trials ?? Math.max(DEFAULT_TRIALS, items),
    isForced: !unforced,
    instructions: await textOr(instructions, INSTRUCTIONS[method]),
    consent: await textOr(consent, CONSENT),
    hasVolumeStep: flags.volume,
    hasTraining: flags.training,
    questions: questionsIn(await textOr(questions, QUESTIONS)),
    showsResults: false,
    preparation,
  };
}

function ownCondition(algorithm: AlgorithmName): Required<Condition> {
  const settings = { ...DEFAULT_SETTINGS, algorithm };
  return {
    id: `variant-${algorithm}`,
    label: ALGORITHMS[algorithm].label,
    role: 'variant',
    settings,
  };
}

function rebuilt(
  reference: Sound,
  algorithm: AlgorithmName,
  { longestSeconds }: Preparation,
): Version {
  const condition = ownCondition(algorithm);
  // A second more than is heard keeps the end of the excerpt away from the end of the rebuild.
  const end = Math.round(((longestSeconds ?? Infinity) + 1) * reference.sampleRate);
  const { sampleRate, channels } = excerptOf(reference, { start: 0, end });
  const source = { sampleRate, channels };
  const { sound, errorDb } = render({ source, edits: [], settings: condition.settings });
  return { condition, sound, errorDb, seconds: reference.channels[0].length / sampleRate };
}

function gridText(rows: GridRow<string>[], names: string[]): string {
  const columns = ['Item', ...names].map((heading, at) => ({
    heading,
    text: (row: Row) => String(row[at]),
  }));
  const cells = rows.map(({ name, files }) => [
    name,
    ...names.map((condition) => files.get(condition)?.name ?? 'MISSING'),
  ]);
  const table = cells.map((line) => Object.fromEntries(line.entries()));
  return textOfTable({ name: 'grid', title: 'Items × conditions', columns, rows: table });
}
