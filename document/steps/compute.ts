import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { kindOf, type Edit } from '../edits/edit.ts';
import { partsReader } from '../edits/timeline/joins.ts';
import { rebuildBlock, type BlockResult } from '../rebuild/block.ts';
import type { Measurement } from './figures.ts';
import { inputReader, type Input } from './input.ts';
import type { Work } from './piece.ts';
import { retrievesPhase } from './spectral-pieces.ts';

/** What a piece gives besides samples. It is small, and outlives them in a cache. */
export interface Note {
  /** The phases of a block's last frames, from which the next block starts. */
  carry?: Float32Array[];
  /** The spectra of the first frames of a chain, which the block before steers into. */
  lead?: Float32Array[];
  /** The terms of a block's spectral convergence. */
  measurement?: Measurement;
  /** What a survey has measured or concluded. */
  found?: unknown;
  remark?: string | null;
}

/** A piece with all that it needs, as plain data. */
export interface Task {
  work: Work;
  span: Span;
  channels: number[];
  input: Input;
  /** Those of the pieces that it follows. */
  notes: Note[];
}

export interface Outcome {
  /** One array for each of the piece's channels. */
  samples: Float32Array[];
  /** How a block would go on, for a cross-fade while the next one is not there yet. */
  tails?: Float32Array[];
  note: Note;
}

/** Hears of a long solver's progress. `snapshot` gives the outcome so far, at some cost. */
type Watcher = (progress: number, snapshot: () => Outcome) => void;

function outcomeOf({ samples, tails, carry, lead, measurement }: BlockResult): Outcome {
  return { samples, tails, note: { carry, lead, measurement } };
}

function weightedSum(
  stack: SoundReader,
  gains: number[],
  channel: number,
  span: Span,
): Float32Array {
  const total = new Float64Array(span.end - span.start);
  const own = new Float32Array(total.length);
  gains.forEach((gain, index) => {
    stack.read((index * stack.channelCount) / gains.length + channel, span.start, own);
    for (let at = 0; at < own.length; at++) total[at] += gain * own[at];
  });
  return new Float32Array(total);
}

/** Loads the parts that some edits need and that load on demand. */
export async function prepareEdits(edits: readonly Edit[]): Promise<void> {
  for (const edit of edits) if (edit.enabled) await kindOf(edit).load?.();
}

export async function prepareTask({ work }: Pick<Task, 'work'>): Promise<void> {
  if ('edit' in work) await prepareEdits([work.edit]);
  else if (work.type === 'block') await prepareEdits(work.recipe.edits);
}

/** Computes one piece. It keeps no state, so any thread can do it. */
export function computeTask(
  kernels: Kernels,
  source: SoundReader,
  { work, span, channels, input, notes }: Task,
  watcher?: Watcher,
): Outcome {
  const reader = inputReader(source, input);
  if (work.type === 'block') {
    const isLater = ({ measurement }: Note): boolean =>
      (measurement?.frames.start ?? -Infinity) > work.block.measured.start;
    const [before, next] = [notes.find((note) => !isLater(note)), notes.find(isLater)];
    const task = { ...work, channels, carry: before?.carry ?? null, lead: next?.lead };
    const result = rebuildBlock(kernels, reader, task, (progress, snapshot) =>
      watcher?.(progress, () => outcomeOf(snapshot())),
    );
    // No block follows on one whose edit keeps the phase, and a carry would stay in the cache.
    const isChained = work.recipe.edits.length === 0 || retrievesPhase(work.recipe, reader);
    return outcomeOf(isChained ? result : { ...result, carry: [] });
  }
  if (work.type === 'sum') {
    const samples = channels.map((channel) => weightedSum(reader, work.gains, channel, span));
    return { samples, note: {} };
  }
  if (work.type === 'join') {
    const joined = partsReader(work.parts, reader);
    const samples = channels.map(() => new Float32Array(span.end - span.start));
    channels.forEach((channel, index) => joined.read(channel, span.start, samples[index]));
    return { samples, note: {} };
  }

  const { edit } = work;
  const kind = kindOf(edit);
  const earlier = notes.map(({ found }) => found);
  if (work.type === 'apply') {
    return { samples: kind.apply(edit, reader, span, channels, earlier[0], kernels), note: {} };
  }
  if (work.type === 'measure') {
    return { samples: [], note: { found: kind.survey?.measure(edit, reader, span, kernels) } };
  }
  const found = kind.survey?.conclude(edit, earlier, reader);
  return { samples: [], note: { found, remark: kind.survey?.remark?.(edit, found) } };
}
