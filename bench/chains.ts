/** Times one channel on two cores, and an edit in sounds of any length. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { PieceCache } from '../document/steps/cache.ts';
import { computeTask } from '../document/steps/compute.ts';
import { planSteps } from '../document/steps/plan.ts';
import { runHere, Schedule } from '../document/steps/schedule.ts';
import { stepsOf } from '../document/steps/steps.ts';
import { box, EVERY_CHANNEL } from '../document/testing/edits.ts';
import type { Edit } from '../document/edits/edit.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { readerOf } from '../dsp/sound.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { mean } from './corpus.ts';
import { ensemble } from './ensembles.ts';
import { printRow } from './table.ts';

const COMMAND = 'dist/node/phasebrush.js';
const ROUNDS = 5;
const run = promisify(execFile);

/** The seconds until these runs of the command, started at once, have all ended. */
async function secondsFor(runs: string[][]): Promise<number> {
  const started = performance.now();
  await Promise.all(runs.map((args) => run(process.execPath, [COMMAND, 'resynth', ...args])));
  return (performance.now() - started) / 1000;
}

/** Two runs of one thread at once show how much the machine's second core can add at all. */
async function printSpeedUps(): Promise<void> {
  console.log('Three minutes of mono by the command (target: a ratio of at least 1.7)');
  printRow('seconds', '1 thread', '2 threads', 'ratio', 'two runs', 'ratio');
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-chains-'));
  const input = join(folder, 'in.wav');
  writeFileSync(input, Buffer.concat([...wavChunks(ensemble(180), '16')]));
  for (const algorithm of ['fgla', 'hybrid']) {
    const argsFor = (threads: number, index: number): string[] => [
      ...[input, '-o', join(folder, `${index}.wav`)],
      ...['--algorithm', algorithm, '--threads', String(threads)],
    ];
    const least = [Infinity, Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, threads] of [[1], [2], [1, 1]].entries()) {
        least[index] = Math.min(least[index], await secondsFor(threads.map(argsFor)));
      }
    }
    const [one, two, both] = least;
    printRow(algorithm, one, two, one / two, both, (2 * one) / both);
  }
  rmSync(folder, { recursive: true });
}

/** From an edit to the settled samples on one thread, as the mean over five places. */
function settlingMs(seconds: number): number {
  const source = { ...readerOf(ensemble(seconds)), id: seconds };
  const cache = new PieceCache(2 ** 30);
  function settle(edits: Edit[]): number {
    const started = performance.now();
    const { pieces } = planSteps(source, stepsOf({ settings: DEFAULT_SETTINGS, edits })).result;
    const schedule = new Schedule({ samples: pieces, onSamples: () => {} }, cache);
    runHere(schedule, (task) => computeTask(defaultKernels(), source, task));
    return performance.now() - started;
  }
  settle([]);
  const times = [0.1, 0.27, 0.44, 0.61, 0.78].map((share) => {
    const region = box({ startSeconds: share * seconds, endSeconds: share * seconds + 0.3 });
    return settle([{ ...EVERY_CHANNEL, kind: 'erase', strength: 0.5, region }]);
  });
  return mean(times);
}

export async function benchChains(): Promise<void> {
  await printSpeedUps();
  console.log('An edit in Lab until it has settled, with PGHI');
  for (const seconds of [10, 60, 600])
    printRow(`${seconds} s`, `${settlingMs(seconds).toFixed(0)} ms`);
}
