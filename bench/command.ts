/** Times the built command on long files, and finds its peak memory. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { install, type Installation } from '../cli/testing/installation.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';

const SAMPLE_RATE = 48_000;
const MOST_MEGABYTES = 1000;
const MOST_TIME_RATIO = 12;

/** Loaded before the command. The system counts the peak over all threads, in units of 1024 bytes. */
const PEAK_REPORTER = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));`)}`;

/** Stereo in 64-bit floats, the largest input there is: ten seconds of two recordings, repeated. */
function writeInput(path: string, minutes: number): void {
  const [left, right] = ['guitar', 'speech'].map(
    (name) => readWav(readFileSync(`public/samples/${name}.wav`)).sound.channels[0],
  );
  const piece = Float64Array.from({ length: 2 * 10 * SAMPLE_RATE }, (_, i) => {
    const samples = i % 2 === 0 ? left : right;
    return samples[(i >> 1) % samples.length];
  });
  const pieceCount = 6 * minutes;

  // The writer stops at 32 bits, so its header is widened.
  const channels = [new Float32Array(0), new Float32Array(0)];
  const [narrow] = wavChunks({ sampleRate: SAMPLE_RATE, channels }, '32f');
  const header = Buffer.from(narrow);
  const dataSize = pieceCount * piece.byteLength;
  header.writeUint32LE(header.length - 8 + dataSize, 4);
  header.writeUint32LE(16 * SAMPLE_RATE, 28); // Bytes a second.
  header.writeUint16LE(16, 32); // Bytes a frame.
  header.writeUint16LE(64, 34); // Bits a sample.
  header.writeUint32LE(dataSize, header.length - 4);
  writeFileSync(path, header);
  for (let i = 0; i < pieceCount; i++) appendFileSync(path, new Uint8Array(piece.buffer));
}

function measure(
  { command, folder }: Installation,
  minutes: number,
  threads: number,
  job = ['resynth'],
): { seconds: number; megabytes: number } {
  const args = [...job, `${minutes}.wav`, '-o', 'out.wav', '--threads', String(threads)];
  const started = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PEAK_REPORTER, command, ...args],
    { cwd: folder, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`The command failed: ${stderr}`);
  const seconds = (performance.now() - started) / 1000;
  const megabytes = (Number(stderr) * 1024) / 1e6;
  const label = `${job[0]}, ${minutes} min, --threads ${threads}`;
  printLine(label, `${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`);
  return { seconds, megabytes };
}

function printLine(label: string, figure: string, remark: string): void {
  console.log(`${label.padEnd(36)}${figure.padStart(9)}   ${remark}`);
}

function printTarget(label: string, value: number, most: number, unit: string): void {
  const verdict = value <= most ? 'met' : 'MISSED';
  printLine(label, value.toFixed(1) + unit, `at most ${most}${unit}: ${verdict}`);
}

export async function benchCommand(): Promise<void> {
  console.log('phasebrush resynth, from start to exit: PGHI on 48 kHz stereo in 64-bit floats');
  const phasebrush = await install();
  try {
    for (const minutes of [1, 10, 60])
      writeInput(join(phasebrush.folder, `${minutes}.wav`), minutes);
    const cores = availableParallelism();
    const short = measure(phasebrush, 1, cores);
    const long = measure(phasebrush, 10, cores);
    const alone = measure(phasebrush, 10, 1);
    const peak = Math.max(long.megabytes, alone.megabytes);
    printTarget('Peak memory for 10 minutes', peak, MOST_MEGABYTES, ' MB');
    printTarget(
      'Time for ten times the length',
      long.seconds / short.seconds,
      MOST_TIME_RATIO,
      '×',
    );
    const speedUp = `${(alone.seconds / long.seconds).toFixed(2)}×`;
    printLine('Speed-up from threads', speedUp, `two channels on ${cores} cores`);
    const hour = measure(phasebrush, 60, cores, [
      'repair',
      '--heal=1800:1800.05',
      '--normalize=-1',
    ]);
    printTarget('Peak memory to repair an hour', hour.megabytes, MOST_MEGABYTES, ' MB');
  } finally {
    phasebrush.remove();
  }
}
