import { Option, type Command } from 'commander';
import { score, type Scores } from '../../document/library/score.ts';
import { InputError } from '../../dsp/input-error.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { grouped } from '../../experiments/listening/result-sets.ts';
import {
  SCORE_COLUMNS,
  scoreRemarks,
  scoreTexts,
} from '../../experiments/variants/score-columns.ts';
import { csvOf } from '../../formats/csv.ts';
import { SOME_FILES_FAILED } from '../many-files.ts';
import { refuse, warn } from '../messages.ts';
import { readSoundFile } from '../read-sound.ts';
import { isFolder } from '../sound-folder.ts';
import { pairsOf, type Pair } from './score-pairs.ts';

interface ScoreFlags {
  align: boolean;
  csv?: boolean;
  json?: boolean;
}

type Scored = Pair & Scores;

type Mean = { folder: string; files: number } & Partial<Record<keyof Scores, number | null>>;

export function addScore(program: Command): void {
  program
    .command('score')
    .description('score sound files against a reference: SC, LSD, SNR, SI-SDR and ESTOI')
    .argument('<reference>', 'the clean or original sound, or a folder of them')
    .argument('<file...>', 'the sounds to score, or folders of them')
    .option('--no-align', 'take the files to be in time with the reference already')
    .addOption(new Option('--csv', 'print the scores as CSV').conflicts('json'))
    .option('--json', 'print them as one JSON object')
    .action(scoreFiles);
}

async function read(path: string): Promise<Sound> {
  const { sound, warnings } = await readSoundFile(path);
  for (const warning of warnings) warn(`${path}: ${warning}`);
  return sound;
}

/** A score that one file lacks has no mean, since means over different files cannot be compared. */
function meansOf(files: Scored[]): Mean[] {
  return [...grouped(files, ({ folder }) => folder)].flatMap(([folder, own]) => {
    const means = SCORE_COLUMNS.map(({ key }) => {
      const sum = own.reduce((total, file) => total + (file[key] ?? NaN), 0);
      return [key, Number.isNaN(sum) ? null : sum / own.length];
    });
    return folder === undefined ? [] : { folder, files: own.length, ...Object.fromEntries(means) };
  });
}

function textTable(files: Scored[]): string {
  const line = (cells: string[], name: string): string =>
    `${cells.map((cell) => cell.padStart(12)).join('')}  ${name.replace(/\p{Cc}+/gu, ' ')}\n`;
  const head = line(
    SCORE_COLUMNS.map(({ label }) => label),
    'File',
  );
  return [
    head,
    ...files.map((own) => line(scoreTexts(own), own.file)),
    ...meansOf(files).map((own) => line(scoreTexts(own), `Mean of ${own.files} in ${own.folder}`)),
  ].join('');
}

function csvTable(files: Scored[]): string {
  const keys = ['file', ...SCORE_COLUMNS.map(({ key }) => key), 'samples'] as const;
  return csvOf([[...keys], ...files.map((own) => keys.map((key) => own[key]))]);
}

async function scoreFiles(
  referencePath: string,
  paths: string[],
  flags: ScoreFlags,
): Promise<void> {
  if ([referencePath, ...paths].filter((path) => path === '-').length > 1) {
    throw new InputError('Standard input can be read only once. Give the other sounds as files.');
  }
  const { pairs, unpaired: failures } = pairsOf(referencePath, paths);
  for (const { reason } of failures) refuse(reason);
  const only = isFolder(referencePath) ? null : await read(referencePath);
  const files: Scored[] = [];
  for (const pair of pairs) {
    const { file } = pair;
    try {
      const reference = only ?? (await read(pair.reference));
      const sound = await read(file);
      const scores = score(reference, sound, { align: flags.align });
      const remarks = scoreRemarks(shapeOf(reference), shapeOf(sound), scores);
      for (const remark of remarks) warn(`${file}: ${remark}`);
      files.push({ ...pair, ...scores });
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      failures.push({ file, reason: thrown.message });
      refuse(thrown.message);
    }
  }
  if (files.length === 0) return;
  if (failures.length > 0) process.exitCode = SOME_FILES_FAILED;
  if (!flags.json) return void process.stdout.write((flags.csv ? csvTable : textTable)(files));
  const shape = only && shapeOf(only);
  const report = {
    errorDb: pairs.length === 1 ? files[0].spectralConvergenceDb : null,
    sampleRate: shape?.sampleRate ?? null,
    channels: shape?.channelCount ?? null,
    samples: shape?.length ?? null,
    reference: referencePath,
    files,
    means: meansOf(files),
    failures,
  };
  console.log(JSON.stringify(report));
}
