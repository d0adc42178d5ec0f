import { InvalidArgumentError, Option, type Command } from 'commander';
import { ALGORITHMS, type AlgorithmName } from '../../dsp/retrieval/algorithms.ts';
import { METHODS } from '../../experiments/listening/test-record.ts';
import { numberWithin, portNumber, wholeNumber } from '../flag-values.ts';
import type { MakeFlags } from '../study/make.ts';
import type { ResultsFlags } from '../study/results.ts';
import type { ServeFlags } from '../study/serve.ts';

const TABLES: Required<ResultsFlags>['table'][] = [
  'summary',
  'answers',
  'comparisons',
  'correlations',
  'listeners',
];

/** Each job loads when it is asked for, so that the other commands start no later. */
export function addStudy(program: Command): void {
  const study = program.command('study').description('make, serve and analyse listening tests');
  addMake(study);

  study
    .command('serve')
    .description('give listeners a link, and store each answer as it is given')
    .argument('<test>', 'the .phasebrush-test file')
    .requiredOption('--results <dir>', 'the folder for the answers')
    .option('--port <n>', 'the port to listen on (default: 7428 if it is free)', portNumber)
    .option('--host <address>', 'the address to listen on; 0.0.0.0 is every network', '127.0.0.1')
    .action(async (path: string, flags: ServeFlags) => {
      await (await import('../study/serve.ts')).serveStudy(path, flags);
    });

  study
    .command('site')
    .description('write a static site, whose listeners hand back a file')
    .argument('<test>', 'the .phasebrush-test file')
    .requiredOption('-o, --output <dir>', 'the folder to write')
    .action(async (path: string, { output }: { output: string }) => {
      await (await import('../study/site.ts')).writeSite(path, output);
    });

  study
    .command('results')
    .description('merge the results of one test, and print the figures')
    .argument('<file...>', 'result files, or folders of them')
    .addOption(new Option('--csv', 'print one table as CSV').conflicts('json'))
    .addOption(
      new Option('--table <name>', 'print this table as CSV').choices(TABLES).conflicts('json'),
    )
    .option('--json', 'print everything as one JSON object')
    .option('-o, --output <dir>', 'also write every table and figure, and webMUSHRA’s CSV files')
    .action(async (paths: string[], flags: ResultsFlags) => {
      await (await import('../study/results.ts')).printResults(paths, flags);
    });
}

function addMake(study: Command): void {
  const levels = ['all', 'item', 'none'];
  study
    .command('make')
    .description('make a test file of sound files')
    .argument(
      '<spec>',
      'a folder with a subfolder for each condition, a folder of sounds for --algorithms, or a webMUSHRA YAML file',
    )
    .requiredOption('-o, --output <file>', 'the .phasebrush-test file to write')
    .option('--title <text>', 'the title that listeners see')
    .option('--align', 'remove delays (the default for a folder)')
    .option('--no-align', 'leave delays (the default for YAML)')
    .addOption(
      new Option(
        '--level <where>',
        'match loudness (default: all for a folder, none for YAML)',
      ).choices(levels),
    )
    .option(
      '--max-seconds <s>',
      'cut sounds to this length; 0 keeps all (default: 12 for a folder, 0 for YAML)',
      numberWithin({ min: 0, max: 3600 }),
    )
    .option('--show-results', 'let listeners see their own results')
    .option('--no-show-results', 'hide them (the default, unless the YAML shows them)')
    .option('--json', 'print what was found as one JSON object')
    .optionsGroup('For a folder:')
    .addOption(new Option('--method <name>', 'the method (default: mushra)').choices(METHODS))
    .option(
      '--algorithms <names>',
      'add the reference as these rebuild it, such as pghi,gla',
      algorithmsNamed,
    )
    .option('--trials <n>', 'ABX trials for each pair of conditions (default: 16)', wholeNumber)
    .option('--unforced', 'offer "No preference" in a preference test')
    .option('--instructions <file>', 'a text file to show in place of the usual instructions')
    .option('--consent <file>', 'a text file to which listeners must agree')
    .option('--no-consent', 'ask for no consent')
    .option('--questions <file>', 'a text file with a question a line: Question | Choice | Choice')
    .option('--no-questions', 'ask no questions')
    .option('--no-training', 'leave out the training')
    .option('--no-volume', 'leave out the volume step')
    .action(async (spec: string, flags: MakeFlags) => {
      await (await import('../study/make.ts')).makeStudy(spec, flags);
    });
}

function algorithmsNamed(list: string): AlgorithmName[] {
  const known = Object.keys(ALGORITHMS) as AlgorithmName[];
  const names = list.split(',').map((word) => {
    const name = known.find((each) => each === word.trim());
    if (name) return name;
    throw new InvalidArgumentError(
      `There is no algorithm '${word}'. Choose from ${known.join(', ')}.`,
    );
  });
  return [...new Set(names)];
}
