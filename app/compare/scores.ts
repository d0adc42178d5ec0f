import { create } from 'zustand';
import { messageOf } from '../../dsp/input-error.ts';
import type { Scores } from '../../dsp/metrics/score.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { scoreRemarks } from '../../experiments/variants/score-columns.ts';
import type { ScoreReply, ScoreRequest } from '../../workers/score-messages.ts';
import { decodeFile } from '../files/decode.ts';
import { renderingOf, useComparison } from './comparison.ts';

export interface ScoreRow {
  id: string;
  label: string;
  /** Null until it is scored, and if that failed. */
  scores: Scores | null;
  remarks: string[];
}

export const useScores = create<{ rows: ScoreRow[] }>(() => ({ rows: [] }));

let controller = new AbortController();
/** Sounds are scored in turn, so that only one file is ever whole in memory. */
let queue = Promise.resolve();
let nextFile = 1;

function scoreInWorker(request: ScoreRequest, signal: AbortSignal): Promise<Scores> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('../../workers/score-worker.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<Scores>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    worker.onerror = () => reject(new Error('The scoring stopped. Close this and try again.'));
    worker.onmessage = ({ data }: MessageEvent<ScoreReply>) =>
      'scores' in data ? resolve(data.scores) : reject(new Error(data.failure));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

type Load = () => Promise<ScoreRequest & { warnings?: string[] }>;

function addRow(id: string, label: string, load: Load): void {
  const { signal } = controller;
  useScores.setState(({ rows }) => ({ rows: [...rows, { id, label, scores: null, remarks: [] }] }));
  async function outcome(): Promise<Pick<ScoreRow, 'scores' | 'remarks'>> {
    signal.throwIfAborted();
    const { warnings = [], ...request } = await load();
    const scores = await scoreInWorker(request, signal);
    const remarks = scoreRemarks(shapeOf(request.reference), shapeOf(request.sound), scores);
    return { scores, remarks: [...warnings, ...remarks] };
  }
  queue = queue.then(async () => {
    const change = await outcome().catch((thrown) => ({ remarks: [messageOf(thrown)] }));
    if (signal.aborted) return;
    useScores.setState(({ rows }) => ({
      rows: rows.map((row) => (row.id === id ? { ...row, ...change } : row)),
    }));
  });
}

function addFinishedVariants(): void {
  const [original, ...variants] = useComparison.getState().entries;
  const reference = original && renderingOf(original)?.sound;
  for (const entry of variants) {
    const sound = renderingOf(entry)?.sound;
    if (!reference || !sound || useScores.getState().rows.some(({ id }) => id === entry.id))
      continue;
    addRow(entry.id, entry.label, async () => ({ reference, sound, align: false }));
  }
}

/** Scores each variant against the original once it is rebuilt, until the returned function is called. */
export function followScores(): () => void {
  controller = new AbortController();
  addFinishedVariants();
  const unsubscribe = useComparison.subscribe(addFinishedVariants);
  return () => {
    unsubscribe();
    controller.abort();
    useScores.setState({ rows: [] });
  };
}

export function scoreFiles(reference: Sound, files: readonly File[]): void {
  for (const file of files) {
    addRow(`file-${nextFile++}`, file.name, async () => {
      const { sound, warnings } = await decodeFile(file);
      return { reference, sound, warnings, align: true };
    });
  }
}
