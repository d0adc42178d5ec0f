import { messageOf } from '../../dsp/input-error.ts';
import { shapeOf } from '../../dsp/sound.ts';
import {
  cellsOf,
  EXCERPT_SECONDS,
  keyOf,
  tableExcerpt,
  type Row,
} from '../../experiments/tables/cells.ts';
import { silentResults, type FileResults, type Results } from '../../experiments/tables/results.ts';
import { readSoundFile } from '../read-sound.ts';
import { ThreadPool } from './pool.ts';

/** The shape is that of what was measured. */
interface MeasuredFile extends FileResults {
  sampleRate: number;
  channels: number;
  samples: number;
}

export interface Measured extends Results {
  files: MeasuredFile[];
  failures: { name: string; reason: string }[];
  warnings: string[];
}

/** Takes one file at a time, so that one is in memory, and spreads its cells over the threads. */
export async function measureFiles(
  paths: string[],
  { rows, threads, whole }: { rows: Row[]; threads: number; whole: boolean },
  onProgress: (fraction: number) => void,
): Promise<Measured> {
  const measured: Measured = { rows, files: [], failures: [], warnings: [] };
  const cells = cellsOf(rows);
  const pool = new ThreadPool(threads);

  async function measure(name: string, filesDone: number): Promise<void> {
    const decoded = await readSoundFile(name).catch((thrown) => {
      measured.failures.push({ name, reason: messageOf(thrown) });
    });
    if (!decoded) return;
    const { sound, warnings } = decoded;
    const source = whole ? sound : tableExcerpt(sound);
    const { sampleRate, channelCount: channels, length: samples } = shapeOf(source ?? sound);
    const { errorsDb } = silentResults(name, rows);
    let cellsDone = 0;
    if (source) {
      // The smallest hop is the slowest, and goes first so that the threads end together.
      const jobs = cells.toReversed().map(async (cell) => {
        errorsDb[keyOf(cell)] = await pool.run('cellErrorDb', source, cell);
        onProgress((filesDone + ++cellsDone / cells.length) / paths.length);
      });
      await Promise.all(jobs);
    }
    if (Object.values(errorsDb).every((errorDb) => errorDb === null)) {
      const isCut = !whole && samples > EXCERPT_SECONDS * sampleRate;
      const where = isCut ? ` for its first ${EXCERPT_SECONDS} s` : '';
      warnings.push(`It is silent${where}, and is left out of the means.`);
    } else if (channels < sound.channels.length || samples < sound.channels[0].length) {
      const seconds = Number((samples / sampleRate).toFixed(2));
      warnings.push(`Measured on ${seconds} s of one channel, as in the paper. --whole takes all.`);
    }
    measured.warnings.push(...warnings.map((warning) => `${name}: ${warning}`));
    measured.files.push({ name, sampleRate, channels, samples, errorsDb });
  }

  try {
    for (const [index, path] of paths.entries()) await measure(path, index);
  } finally {
    await pool.close();
  }
  return measured;
}
