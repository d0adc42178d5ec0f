import { Option, type Command } from 'commander';
import { score, type Scores } from '../../document/library/score.ts';
import { InputError } from '../../dsp/input-error.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import {
  SCORE_COLUMNS,
  scoreRemarks,
  scoreTexts,
} from '../../experiments/variants/score-columns.ts';
import { csvOf } from '../../formats/csv.ts';
import { SOME_FILES_FAILED } from '../many-files.ts';
import { refuse, warn } from '../messages.ts';
import { readSoundFile } from '../read-sound.ts';

interface ScoreFlags {
  align: boolean;
  csv?: boolean;
  json?: boolean;
}

type Scored = { file: string } & Scores;

export function addScore(program: Command): void {
  program
    .command('score')
    .description('score sound files against a reference: SC, LSD, SNR, SI-SDR and ESTOI')
    .argument('<reference>', 'the clean or original sound')
    .argument('<file...>', 'the sounds to score')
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

function textTable(files: Scored[]): string {
  const line = (cells: string[], name: string): string =>
    `${cells.map((cell) => cell.padStart(12)).join('')}  ${name.replace(/\p{Cc}+/gu, ' ')}\n`;
  const head = line(
    SCORE_COLUMNS.map(({ label }) => label),
    'File',
  );
  return head + files.map((own) => line(scoreTexts(own), own.file)).join('');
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
  const reference = await read(referencePath);
  const shape = shapeOf(reference);
  const files: Scored[] = [];
  const failures: { file: string; reason: string }[] = [];
  for (const file of paths) {
    try {
      const sound = await read(file);
      const scores = score(reference, sound, { align: flags.align });
      for (const remark of scoreRemarks(shape, shapeOf(sound), scores)) warn(`${file}: ${remark}`);
      files.push({ file, ...scores });
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      failures.push({ file, reason: thrown.message });
      refuse(thrown.message);
    }
  }
  if (files.length === 0) return;
  if (failures.length > 0) process.exitCode = SOME_FILES_FAILED;
  if (!flags.json) return void process.stdout.write((flags.csv ? csvTable : textTable)(files));
  const report = {
    errorDb: paths.length === 1 ? files[0].spectralConvergenceDb : null,
    sampleRate: shape.sampleRate,
    channels: shape.channelCount,
    samples: shape.length,
    reference: referencePath,
    files,
    failures,
  };
  console.log(JSON.stringify(report));
}
