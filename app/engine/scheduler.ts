import type { BlockResult } from '../../document/rebuild/block.ts';
import type { Span } from '../../dsp/sound.ts';
import type { ResultBlocks, Slot } from './result-blocks.ts';
import { storeSources } from './store-sound.ts';
import type { WorkerPool } from './worker-pool.ts';

interface SchedulerHooks {
  /** The samples that are being heard or looked at, most urgent first. */
  focus(): Span[];
  onWritten(samples: Span): void;
  onFailure(reason: unknown): void;
}

interface Run {
  wanted: string;
  isDraft: boolean;
  progress: number;
  controller: AbortController;
}

/** A focus wider than this is served as quickly by the chain as by drafts. */
const MOST_DRAFT_BLOCKS = 4;

/**
 * Decides which blocks the workers rebuild. Final blocks come in order, each channel's as a chain.
 * Where the user is far ahead of the chain, a draft of that block is made out of turn.
 */
export class Scheduler {
  private readonly runs = new Map<Slot, Run>();

  constructor(
    private readonly result: ResultBlocks,
    private readonly pool: WorkerPool,
    private readonly hooks: SchedulerHooks,
  ) {}

  /** The share of the result that is final, from 0 to 1. */
  progress(): number {
    const { slots, blocks } = this.result;
    const left = this.result
      .fronts()
      .reduce(
        (sum, slot) => sum + blocks.length - slot.index - (this.runs.get(slot)?.progress ?? 0),
        0,
      );
    return 1 - left / (slots.length * blocks.length);
  }

  stop(): void {
    for (const slot of this.runs.keys()) this.abort(slot);
  }

  /** Stops the work that the latest document has made useless. */
  dropStale(): void {
    const fronts = this.result.fronts();
    for (const [slot, run] of this.runs) {
      const isNext = fronts.includes(slot);
      if (run.wanted !== slot.wanted || isNext === run.isDraft) this.abort(slot);
    }
  }

  /** Fills the idle workers. */
  advance(): void {
    this.dropStale();
    const fronts = this.result.fronts().sort((a, b) => a.index - b.index);
    for (const slot of [...this.drafts(fronts), ...fronts]) {
      if (this.runs.size >= this.pool.size) return;
      if (!this.runs.has(slot)) void this.run(slot, !fronts.includes(slot));
    }
  }

  private drafts(fronts: Slot[]): Slot[] {
    const isFarAhead = (slot: Slot): boolean =>
      fronts.some((front) => front.channel === slot.channel && front.index + 1 < slot.index);
    return this.hooks
      .focus()
      .map((samples) => this.result.slotsUnder(samples))
      .filter((slots) => slots.length <= MOST_DRAFT_BLOCKS * this.result.slots.length)
      .flat()
      .filter((slot) => slot.held !== slot.wanted && isFarAhead(slot));
  }

  private abort(slot: Slot): void {
    this.runs.get(slot)?.controller.abort();
    this.runs.delete(slot);
  }

  private async run(slot: Slot, isDraft: boolean): Promise<void> {
    const { result, hooks } = this;
    const run = { wanted: slot.wanted, isDraft, progress: 0, controller: new AbortController() };
    const { signal } = run.controller;
    const task = result.taskFor(slot, isDraft ? null : result.carryInto(slot));
    const onPartial = (progress: number, partial: BlockResult): void => {
      run.progress = progress;
      hooks.onWritten(result.write(slot, partial, undefined, isDraft));
    };

    this.runs.set(slot, run);
    try {
      const source = await storeSources(result.document);
      const output = await this.pool.run({ name: 'block', source, task }, signal, onPartial);
      signal.throwIfAborted();
      this.runs.delete(slot);
      hooks.onWritten(result.write(slot, output, isDraft ? undefined : task.carry, isDraft));
    } catch (thrown) {
      if (!signal.aborted) hooks.onFailure(thrown);
    }
  }
}
