/** Times one channel on two cores, and an edit in sounds of any length. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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
import { leastOfTurns } from './timings.ts';

function printSpeedUps(): void {
  console.log(
    'Three minutes of mono by the command: one thread against two (target: at least 1.7)',
  );
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-chains-'));
  const [input, output] = [join(folder, 'in.wav'), join(folder, 'out.wav')];
  writeFileSync(input, Buffer.concat([...wavChunks(ensemble(180), '16')]));
  for (const algorithm of ['fgla', 'hybrid']) {
    const timings = ['1', '2'].map((threads) => (): number => {
      const started = performance.now();
      const args = ['resynth', input, '-o', output, '--algorithm', algorithm, '--threads', threads];
      execFileSync(process.execPath, ['dist/node/phasebrush.js', ...args], { stdio: 'ignore' });
      return (performance.now() - started) / 1000;
    });
    const [one, two] = leastOfTurns(3, timings);
    printRow(algorithm, `${one.toFixed(1)} s`, `${two.toFixed(1)} s`, (one / two).toFixed(2));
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

export function benchChains(): void {
  printSpeedUps();
  console.log('An edit in Lab until it has settled, with PGHI');
  for (const seconds of [10, 60, 600])
    printRow(`${seconds} s`, `${settlingMs(seconds).toFixed(0)} ms`);
}
