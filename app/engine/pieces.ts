import type { SoundDocument } from '../../document/document.ts';
import { PieceCache } from '../../document/steps/cache.ts';
import type { Outcome, Task } from '../../document/steps/compute.ts';
import type { Input } from '../../document/steps/input.ts';
import { SOURCE, type Piece, type Stage } from '../../document/steps/piece.ts';
import { scheduleInput } from '../../document/steps/reference.ts';
import { runSideBySide } from '../../document/steps/schedule.ts';
import type { Track } from '../../document/steps/track.ts';
import { excerptOf, type Sound } from '../../dsp/sound.ts';
import type { StoredSound } from '../../workers/stored-sound.ts';
import { blockPool } from './pools.ts';
import { storedSources, storeSources } from './store-sound.ts';

/** What undo and a moving slider may find again, beside the pieces that the result is made of. */
const SPARE_BYTES = 32 * 2 ** 20;
/** So much of the source is quicker to send along than to read from its blob. */
const MOST_SAMPLES_AT_HAND = 2 ** 18;

export const pieceCache = new PieceCache(SPARE_BYTES);

type PartialListener = (progress: number, partial: Outcome) => void;

interface Run {
  outcome: Promise<Outcome>;
  controller: AbortController;
  users: Set<{ onPartial?: PartialListener }>;
}

const runs = new Map<string, Run>();

function withSamplesAtHand(stored: StoredSound, source: Sound, tracks: Track[]): StoredSound {
  const span = { start: Infinity, end: -Infinity };
  for (const { origin, start, end, shift } of tracks.flat()) {
    if (origin !== SOURCE) continue;
    span.start = Math.min(span.start, start + shift);
    span.end = Math.max(span.end, end + shift);
  }
  const count = (span.end - span.start) * stored.channelCount;
  const isFew = count > 0 && count <= MOST_SAMPLES_AT_HAND;
  return isFew ? { ...stored, atHand: excerptOf(source, span) } : stored;
}

/**
 * Gives `send` the source for a worker, with the samples that some tracks take from it, if those are
 * few. Once the source is stored this happens at once, and so before React renders the edit.
 */
export async function withSource<Reply>(
  document: SoundDocument,
  tracks: Track[],
  send: (source: StoredSound) => Promise<Reply>,
): Promise<Reply> {
  const stored = storedSources(document) ?? (await storeSources(document));
  return send(withSamplesAtHand(stored, document.source, tracks));
}

function startRun(document: SoundDocument, piece: Piece, task: Task): Run {
  const controller = new AbortController();
  const users: Run['users'] = new Set();
  const tell: PartialListener = (progress, partial) =>
    users.forEach(({ onPartial }) => onPartial?.(progress, partial));
  const outcome = withSource(document, piece.reads, (source) =>
    blockPool.run({ name: 'piece', source, task }, controller.signal, tell),
  )
    .then((computed) => {
      pieceCache.add(piece.key, computed);
      return computed;
    })
    .finally(() => runs.get(piece.key) === run && runs.delete(piece.key));
  const run: Run = { outcome, controller, users };
  runs.set(piece.key, run);
  return run;
}

export function isRunning({ key }: Piece): boolean {
  return runs.has(key);
}

/** Computes a piece in a worker. Callers that want the same piece share the work, until all give up. */
export async function computePiece(
  document: SoundDocument,
  piece: Piece,
  task: Task,
  signal: AbortSignal,
  onPartial?: PartialListener,
): Promise<Outcome> {
  signal.throwIfAborted();
  const [samples, note] = [pieceCache.samples.get(piece.key), pieceCache.notes.get(piece.key)];
  if (samples && note) return { samples, note };
  const run = runs.get(piece.key) ?? startRun(document, piece, task);
  const user = { onPartial };
  function leave(): void {
    run.users.delete(user);
    if (run.users.size > 0) return;
    runs.delete(piece.key);
    run.controller.abort(signal.reason);
  }
  run.users.add(user);
  signal.addEventListener('abort', leave, { once: true });
  const outcome = await run.outcome.finally(() => signal.removeEventListener('abort', leave));
  signal.throwIfAborted();
  return outcome;
}

/** Computes what is missing of some tracks of a stage, and gathers them for a worker. */
export async function fetchInput(
  document: SoundDocument,
  stage: Stage,
  tracks: Track[],
  signal: AbortSignal,
): Promise<() => Input> {
  const { schedule, gather } = scheduleInput(stage, tracks, pieceCache);
  await runSideBySide(schedule, blockPool.size, (task, piece) =>
    computePiece(document, piece, task, signal),
  );
  return gather;
}
