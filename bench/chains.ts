import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ALL_FRAMES } from '../document/edits/segment.ts';
import { rebuildBlock } from '../document/rebuild/block.ts';
import { planBlocks } from '../document/rebuild/plan.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { PieceCache } from '../document/steps/cache.ts';
import { computeTask } from '../document/steps/compute.ts';
import { planSteps } from '../document/steps/plan.ts';
import { runHere, Schedule } from '../document/steps/schedule.ts';
import { stepsOf } from '../document/steps/steps.ts';
import { box, EVERY_CHANNEL, rendered } from '../document/testing/edits.ts';
import type { Edit } from '../document/edits/edit.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { errorDb, sum } from '../dsp/metrics/error.ts';
import { readerOf, type Sound } from '../dsp/sound.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { mean, recording } from './corpus.ts';
import { printRow } from './table.ts';
import { leastOfTurns } from './timings.ts';

const RATE = 44100;
const ENSEMBLES = [
  ['guitar', 'percussion', 'choir'],
  ['piano', 'tabla', 'harmonics'],
  ['bell', 'guitar', 'tabla'],
  ['choir', 'piano', 'percussion'],
  ['speech', 'bell', 'choir'],
  ['guitar', 'piano', 'speech'],
  ['harmonics', 'percussion', 'bell'],
  ['tabla', 'speech', 'harmonics'],
];

/** Three recordings loop at once, so that the sound never pauses and no join falls into silence. */
function ensemble(seconds: number, names = ENSEMBLES[0]): Sound {
  const parts = names.map((name) => recording(name).channels[0]);
  const sampleAt = (_: number, at: number): number =>
    parts.reduce((total, part) => total + part[at % part.length] / parts.length, 0);
  return { sampleRate: RATE, channels: [new Float32Array(seconds * RATE).map(sampleAt)] };
}

function errorOfOneChain(source: Sound, settings: Settings): number {
  const reader = readerOf(source);
  const total = { squaredError: 0, energy: 0 };
  let carry: Float32Array[] | null = null;
  for (const block of planBlocks(settings, reader.length, { frames: ALL_FRAMES, lead: 0 })) {
    const task = { recipe: { settings, edits: [] }, channels: [0], block, signs: null };
    const result = rebuildBlock(defaultKernels(), reader, { ...task, carry });
    carry = result.carry;
    total.squaredError += sum(result.measurement.squaredErrors);
    total.energy += sum(result.measurement.energies);
  }
  return errorDb(total) ?? NaN;
}

export function benchJoins(): void {
  console.log(
    '\nE of three minutes that never pause, less that of one chain, in dB, and the mean (target: 0.1)',
  );
  const sounds = ENSEMBLES.map((names) => ensemble(180, names));
  for (const algorithm of ['pghi', 'rtpghi', 'spsi', 'fgla', 'hybrid'] as const) {
    const settings = { ...DEFAULT_SETTINGS, algorithm };
    const costs = sounds.map(
      (sound) => (rendered(sound, settings).errorDb ?? NaN) - errorOfOneChain(sound, settings),
    );
    printRow(algorithm, ...[...costs, mean(costs)].map((cost) => cost.toFixed(2)));
  }
}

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
