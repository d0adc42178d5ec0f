import { GCProfiler, getHeapStatistics } from 'node:v8';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { recording } from './corpus.ts';
import { inChromium, type Remote } from './in-chromium.ts';
import { printRow } from './table.ts';
import * as timings from './timings.ts';

/** Units a frame at each algorithm's default settings: the reference library's, and our limit. */
const TARGETS: [AlgorithmName, number | null, number][] = [
  ['rtpghi', 9.0, 0.9],
  ['pghi', 16.6, 3.3],
  ['spsi', 3.3, 0.8],
  ['rtisi', 28.5, 14],
  ['fgla', 23.7, 12],
  ['hybrid', 33.4, 16],
  ['best', null, 100],
];
const ROUNDS = 4;
const STREAMS = TARGETS.map(([name]) => name).filter((name) => ALGORITHMS[name].createStream);

const guitar = (): number[] => [...recording('guitar').channels[0]];

async function printSpeeds(place: string, remote: Remote<typeof timings>): Promise<void> {
  let unit = timings.unitMicroseconds();
  const times = TARGETS.map(() => Infinity);
  // A shared machine is slow for seconds at a time, so each algorithm is timed at several moments.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [algorithm]] of TARGETS.entries()) {
      times[index] = Math.min(
        times[index],
        await remote.frameMicroseconds(guitar(), { algorithm }),
      );
      unit = Math.min(unit, timings.unitMicroseconds());
    }
  }
  console.log(
    `\n${place}, one thread. One unit, which is timed in Node, is ${unit.toFixed(1)} µs.`,
  );
  console.log(`The same FFT takes ${(await remote.unitMicroseconds()).toFixed(1)} µs in ${place}.`);
  printRow('A frame', 'µs', 'units', 'at most', 'reference', 'ratio');
  TARGETS.forEach(([algorithm, reference, most], index) => {
    const units = times[index] / unit;
    const comparison = reference === null ? [] : [reference, reference / units];
    printRow(ALGORITHMS[algorithm].label, times[index], units, most, ...comparison);
  });
}

async function printLatencies(place: string, remote: Remote<typeof timings>): Promise<void> {
  console.log(`\n${place}, 100,000 frames. A hop lasts 5805 µs.`);
  printRow('µs a frame', 'median', '99.9%', 'worst');
  for (const algorithm of STREAMS) {
    printRow(
      ALGORITHMS[algorithm].label,
      ...(await remote.latencyMicroseconds(guitar(), { algorithm })),
    );
  }
}

/** What the heap grew by, and what the collector took away meanwhile. */
function allocatedBytes(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const grown = getHeapStatistics().used_heap_size - before;
  return profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      grown,
    );
}

export function benchAllocation(): void {
  const frames = 20_000;
  console.log('\nBytes allocated a frame in Node. The smallest object takes 16.');
  for (const algorithm of STREAMS) {
    timings.withProblem(guitar(), (problem) => {
      const step = timings.loopedStream(problem, { algorithm });
      const bytes = allocatedBytes(() => {
        for (let frame = 0; frame < frames; frame++) step();
      });
      printRow(ALGORITHMS[algorithm].label, bytes / frames);
    });
  }
}

async function inBothPlaces(print: typeof printSpeeds): Promise<void> {
  await print('Node', timings);
  const entry = new URL('timings.ts', import.meta.url);
  await inChromium<typeof timings>(entry, (remote) => print('Chromium', remote));
}

export const benchSpeed = (): Promise<void> => inBothPlaces(printSpeeds);
export const benchLatency = (): Promise<void> => inBothPlaces(printLatencies);
