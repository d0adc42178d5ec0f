/** Times `retrieve` and the command as a user meets them, on one thread, beside the release. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install } from '../cli/testing/installation.ts';
import type * as library from '../document/index.ts';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';
import { recording, RECORDINGS } from './corpus.ts';
import { buildRelease } from './release.ts';
import { printRow } from './table.ts';
import { unitMicroseconds } from './timings.ts';

type Library = typeof library;

const SAMPLE_RATE = 44_100;

/** How many times as fast as the release a call must be, and the goal. */
const TARGETS: [AlgorithmName, number, number][] = [
  ['rtpghi', 1.5, 2.5],
  ['pghi', 1.3, 2],
  ['spsi', 2, 3],
  ['fgla', 1.15, 1.6],
  ['hybrid', 1.15, 1.6],
];

/** Loaded before the command. It counts all threads, so the compiler's and the collector's too. */
const TIME_REPORTER = `data:text/javascript,${encodeURIComponent(`
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    console.error('\\n' + (user + system) / 1000);
  });`)}`;

function processorMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The least of each timing. They take turns, so that a slow spell of the machine hits them alike. */
function leastOfTurns(rounds: number, timings: (() => number)[]): number[] {
  const least = timings.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    timings.forEach((time, index) => (least[index] = Math.min(least[index], time())));
  }
  return least;
}

/** The recordings one after another, and again, for a minute. */
function minuteOf(sounds: Float32Array[]): Float32Array {
  const minute = new Float32Array(60 * SAMPLE_RATE);
  for (let at = 0, index = 0; at < minute.length; index++) {
    const piece = sounds[index % sounds.length].subarray(0, minute.length - at);
    minute.set(piece, at);
    at += piece.length;
  }
  return minute;
}

function printCalls(title: string, libraries: Library[], sounds: Float32Array[]): void {
  const spectrograms = sounds.map((sound) => libraries[0].transform(sound, SAMPLE_RATE));
  const frames = spectrograms.reduce((sum, { magnitudes }) => sum + magnitudes.length, 0);
  const unit = unitMicroseconds();
  console.log(`\nretrieve, on ${title}. One unit is ${unit.toFixed(1)} µs.`);
  printRow('µs a frame', 'release', 'now', 'units', 'ratio', 'required', 'goal');
  for (const [algorithm, required, goal] of TARGETS) {
    const rounds = ALGORITHMS[algorithm].iterations ? 3 : 8;
    const least = spectrograms.map((spectrogram) =>
      leastOfTurns(
        rounds,
        libraries.map((own) => () => processorMs(() => own.retrieve(spectrogram, { algorithm }))),
      ),
    );
    const [before, now] = libraries.map(
      (_, index) => (1000 * least.reduce((sum, times) => sum + times[index], 0)) / frames,
    );
    const verdict = before / now >= required ? 'met' : 'MISSED';
    const figures = [before, now, now / unit, before / now, required, goal];
    printRow(ALGORITHMS[algorithm].label, ...figures, verdict);
  }
}

function printCommands(title: string, builds: string[], folder: string, sound: Float32Array): void {
  const chunks = wavChunks({ sampleRate: SAMPLE_RATE, channels: [sound] }, '32f');
  writeFileSync(join(folder, 'in.wav'), Buffer.concat([...chunks]));
  console.log(`\nphasebrush resynth --threads 1, from start to exit, on ${title}.`);
  printRow('ms', 'release', 'now', 'ratio');
  for (const [algorithm] of TARGETS) {
    const args = ['resynth', 'in.wav', '-o', 'out.wav', '--threads', '1', '--algorithm', algorithm];
    const timings = builds.map((built) => (): number => {
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--import', TIME_REPORTER, join(built, 'phasebrush.js'), ...args],
        { cwd: folder, encoding: 'utf8' },
      );
      if (status !== 0) throw new Error(`The command failed: ${stderr}`);
      return Number(stderr.trim().split('\n').at(-1));
    });
    const [before, now] = leastOfTurns(3, timings);
    printRow(ALGORITHMS[algorithm].label, before.toFixed(0), now.toFixed(0), before / now);
  }
}

export async function benchWholeCall(): Promise<void> {
  const release = buildRelease();
  const today = await install();
  try {
    const builds = [release.built, join(today.folder, 'node')];
    const libraries = await Promise.all(
      builds.map(
        (built) => import(pathToFileURL(join(built, 'library.js')).href) as Promise<Library>,
      ),
    );
    const sounds = RECORDINGS.map((name) => recording(name).channels[0]);
    const minute = minuteOf(sounds);
    console.log('Processor time on one thread, at the default settings.');
    printCalls('the eight recordings', libraries, sounds);
    printCalls('a minute', libraries, [minute]);
    printCommands('the guitar recording', builds, today.folder, recording('guitar').channels[0]);
    printCommands('a minute', builds, today.folder, minute);
  } finally {
    today.remove();
    release.remove();
  }
}
