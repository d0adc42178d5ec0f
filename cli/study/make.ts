import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../dsp/input-error.ts';
import type { AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import type { Sound } from '../../dsp/sound.ts';
import type { MadeTest } from '../../experiments/listening/making/assemble.ts';
import { DEFAULT_PREPARATION } from '../../experiments/listening/making/design.ts';
import { findingsTable } from '../../experiments/listening/making/findings.ts';
import { readWebMushra } from '../../experiments/listening/making/webmushra-file.ts';
import { AS_GIVEN, studyOfWebMushra } from '../../experiments/listening/making/webmushra-study.ts';
import { counted, listed } from '../../experiments/listening/pages.ts';
import { printable, textOfTable } from '../../experiments/listening/results/table.ts';
import { introductionOf } from '../../experiments/listening/step.ts';
import { TEST_EXTENSION } from '../../experiments/listening/test-file-signature.ts';
import { testPieces } from '../../experiments/listening/test-file.ts';
import {
  METHOD_NAMES,
  type Method,
  type Preparation,
} from '../../experiments/listening/test-record.ts';
import { warn } from '../messages.ts';
import { checkOutputPath, writeAtomically } from '../output/write-file.ts';
import { readSoundFile } from '../read-sound.ts';
import { withText } from './files.ts';
import { studyOfFolder } from './folder-study.ts';

export interface MakeFlags {
  output: string;
  title?: string;
  align?: boolean;
  level?: Preparation['level'];
  maxSeconds?: number;
  showResults?: boolean;
  json?: boolean;
  method?: Method;
  algorithms?: AlgorithmName[];
  trials?: number;
  unforced?: boolean;
  instructions?: string;
  consent?: string | false;
  questions?: string | false;
  training: boolean;
  volume: boolean;
}

const FOLDER_FLAGS = [
  'method',
  'algorithms',
  'trials',
  'unforced',
  'instructions',
  'consent',
  'questions',
] as const;

export async function makeStudy(spec: string, flags: MakeFlags): Promise<void> {
  const { output } = flags;
  await checkOutputPath(output, [TEST_EXTENSION, '.zip']);
  const faults = new Set<string>();
  async function load(path: string): Promise<Sound> {
    const { sound, warnings } = await readSoundFile(path);
    for (const warning of warnings) faults.add(`${path}: ${warning}`);
    return sound;
  }
  const made =
    existsSync(spec) && statSync(spec).isDirectory()
      ? await studyOfFolder(spec, flags, preparationOf(flags, DEFAULT_PREPARATION), load)
      : await studyOfYaml(spec, flags, load);
  const { description, findings } = made;
  description.title = flags.title ?? description.title;
  description.showsResults = flags.showResults ?? description.showsResults;
  await writeAtomically(output, testPieces(made));

  const warnings = [...faults, ...made.warnings];
  warnings.forEach(warn);
  const { id, title, methods, trials } = introductionOf(description);
  if (flags.json) {
    const shape = { errorDb: null, sampleRate: null, channels: null, samples: null };
    const conditions = description.conditions.map(({ label }) => label);
    const items = description.sounds.map(({ name }) => name);
    const test = { id, title, methods, trials, items, conditions };
    console.log(JSON.stringify({ ...shape, output, ...test, findings, warnings }));
    return;
  }
  const names = listed(methods.map((method) => METHOD_NAMES[method]));
  console.log(textOfTable(findingsTable(findings)));
  console.log(printable(`Wrote ${output}: ${names}, ${counted(trials, 'trial')}.`));
  console.log('Hand it out with phasebrush study serve or study site, or open it in the app.');
}

function preparationOf({ align, level, maxSeconds }: MakeFlags, usual: Preparation): Preparation {
  if (maxSeconds && maxSeconds < 0.5) throw new InputError('Give --max-seconds 0.5 or more, or 0.');
  return {
    aligns: align ?? usual.aligns,
    level: level ?? usual.level,
    longestSeconds: maxSeconds === undefined ? usual.longestSeconds : maxSeconds || null,
  };
}

async function studyOfYaml(
  path: string,
  flags: MakeFlags,
  loadFile: (path: string) => Promise<Sound>,
): Promise<MadeTest> {
  const file = await withText(path, readWebMushra);
  const misplaced =
    FOLDER_FLAGS.find((name) => flags[name] !== undefined) ??
    (['training', 'volume'] as const).find((name) => !flags[name]);
  if (misplaced) {
    throw new InputError(
      `The flag for ${misplaced} needs a folder. A YAML file has its own pages.`,
    );
  }
  // webMUSHRA's paths start at its root, and its YAML files lie in configs/, or further down.
  const roots = ['..', '.', '../..', '../../..'].map((up) => resolve(dirname(path), up));
  const load = (name: string): Promise<Sound> => {
    const relative = name.replace(/^\/+/, '');
    const inConfigs = resolve(dirname(path), relative.replace(/^(\.\/)?configs\//, ''));
    const places = [...roots.map((root) => resolve(root, relative)), inConfigs, resolve(name)];
    const found = places.find((place) => existsSync(place));
    if (found) return loadFile(found);
    throw new InputError(`${path} names ${name}, which is neither beside it nor in ${roots[0]}.`);
  };
  const preparation = preparationOf(flags, AS_GIVEN);
  return studyOfWebMushra(file, { id: randomUUID(), preparation, load });
}
