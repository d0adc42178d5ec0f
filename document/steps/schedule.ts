import type { PieceCache } from './cache.ts';
import type { Note, Outcome, Task } from './compute.ts';
import { gatherInput } from './input.ts';
import { piecesIn, type Piece } from './piece.ts';

/** What a caller wants of a plan, most urgent first. */
export interface Demand {
  samples: Piece[];
  notes?: Piece[];
  /** Called once for each piece of `samples`, and once for each of `notes`. */
  onSamples(piece: Piece, samples: Float32Array[], tails?: Float32Array[]): void;
  onNote?(piece: Piece, note: Note): void;
}

/** Where values wait for the pieces that need them. A `Map` is one, and a temporary file another. */
export interface Store<Value> {
  has(key: string): boolean;
  get(key: string): Value | undefined;
  set(key: string, value: Value): unknown;
  delete(key: string): unknown;
}

/** Values that waiting pieces need. Each is let go when the last of those has been computed. */
class Held<Value> {
  private readonly users = new Map<string, number>();

  constructor(readonly store: Store<Value> = new Map()) {}

  /** Returns whether the value is at hand. */
  claim(key: string, cached: () => Value | undefined): boolean {
    const users = this.users.get(key) ?? 0;
    const value = users === 0 ? cached() : undefined;
    this.users.set(key, users + 1);
    if (value) this.store.set(key, value);
    return this.store.has(key);
  }

  offer(key: string, value: Value): void {
    if (this.users.has(key)) this.store.set(key, value);
  }

  release(key: string): void {
    const users = (this.users.get(key) ?? 1) - 1;
    if (users > 0) this.users.set(key, users);
    else if (this.users.delete(key)) this.store.delete(key);
  }
}

/** Work runs no further than this ahead of the oldest piece, so that few outcomes wait in memory. */
const LOOK_AHEAD = 256;

function costOf({ span, channels }: Piece): number {
  return (span.end - span.start) * channels.length + 1;
}

/**
 * The order in which to compute what a demand needs, each piece once. It goes through all steps for
 * one stretch of time before the next, so the sounds between the steps are never whole in memory.
 */
export class Schedule {
  /** The pieces to compute, each after all that it needs. */
  readonly pieces: Piece[] = [];
  private readonly inputs = new Map<Piece, Piece[]>();
  private readonly samples: Held<Float32Array[]>;
  private readonly notes = new Held<Note>();
  private readonly wantedSamples = new Set<string>();
  private readonly wantedNotes = new Set<string>();
  private readonly started = new Set<Piece>();
  private readonly finished = new Set<Piece>();
  private oldest = 0;
  private cost = 0;
  private costDone = 0;

  /** What the cache has of the demand is delivered at once. */
  constructor(
    private readonly demand: Demand,
    private readonly cache?: PieceCache,
    store?: Store<Float32Array[]>,
  ) {
    this.samples = new Held(store);
    for (const piece of demand.samples) {
      const samples = cache?.samples.get(piece.key);
      if (samples) demand.onSamples(piece, samples);
      else this.want(piece, this.wantedSamples);
    }
    for (const piece of demand.notes ?? []) {
      const note = cache?.notes.get(piece.key);
      if (note) demand.onNote?.(piece, note);
      else this.want(piece, this.wantedNotes);
    }
  }

  get isDone(): boolean {
    return this.finished.size === this.pieces.length;
  }

  /** The share that is done, with that of the pieces under way, from 0 to 1. */
  progress(underWay: Iterable<[Piece, number]> = []): number {
    let done = this.costDone;
    for (const [piece, share] of underWay) done += share * costOf(piece);
    return this.cost > 0 ? done / this.cost : 1;
  }

  /** A piece that can be computed now, if there is one. The caller then owes its outcome. */
  take(): { piece: Piece; task: Task } | null {
    while (this.finished.has(this.pieces[this.oldest])) this.oldest++;
    const piece = this.pieces
      .slice(this.oldest, this.oldest + LOOK_AHEAD)
      .find((candidate) => !this.started.has(candidate) && this.isReady(candidate));
    if (!piece) return null;
    this.started.add(piece);
    const { work, span, channels, follows } = piece;
    const input = gatherInput(
      piece.input,
      piece.reads,
      ({ key }) => this.samples.store.get(key) ?? [],
    );
    const notes = follows.map(({ key }) => this.notes.store.get(key) ?? {});
    return { piece, task: { work, span, channels, input, notes } };
  }

  finish(piece: Piece, outcome: Outcome): void {
    const { key } = piece;
    this.finished.add(piece);
    this.costDone += costOf(piece);
    this.cache?.add(key, outcome);
    this.samples.offer(key, outcome.samples);
    this.notes.offer(key, outcome.note);
    for (const input of this.inputs.get(piece) ?? []) this.samples.release(input.key);
    for (const followed of piece.follows) this.notes.release(followed.key);
    if (this.wantedNotes.has(key)) this.demand.onNote?.(piece, outcome.note);
    if (this.wantedSamples.has(key)) this.demand.onSamples(piece, outcome.samples, outcome.tails);
  }

  private isReady(piece: Piece): boolean {
    return (
      piece.follows.every(({ key }) => this.notes.store.has(key)) &&
      (this.inputs.get(piece) ?? []).every(({ key }) => this.samples.store.has(key))
    );
  }

  /** Walks depth first with a stack of its own, since a chain can be thousands of pieces long. */
  private want(wanted: Piece, keys: Set<string>): void {
    keys.add(wanted.key);
    const stack: { piece: Piece; missing: Piece[] }[] = [];
    const enter = (piece: Piece): void => {
      if (!this.inputs.has(piece)) stack.push({ piece, missing: this.claimFor(piece).reverse() });
    };
    enter(wanted);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.missing.pop();
      if (next) {
        enter(next);
        continue;
      }
      stack.pop();
      this.pieces.push(top.piece);
      this.cost += costOf(top.piece);
    }
  }

  /** Returns those of a piece's inputs that have yet to be computed. */
  private claimFor(piece: Piece): Piece[] {
    const { cache, notes, samples } = this;
    const inputs = piecesIn(piece.reads);
    this.inputs.set(piece, inputs);
    return [
      ...piece.follows.filter(({ key }) => !notes.claim(key, () => cache?.notes.get(key))),
      ...inputs.filter(({ key }) => !samples.claim(key, () => cache?.samples.get(key))),
    ];
  }
}

/** Computes a schedule's pieces one after another. */
export function runHere(schedule: Schedule, compute: (task: Task, piece: Piece) => Outcome): void {
  for (let next = schedule.take(); next; next = schedule.take()) {
    schedule.finish(next.piece, compute(next.task, next.piece));
  }
}

/** Computes up to `width` of a schedule's pieces at once. The first failure ends it. */
export function runSideBySide(
  schedule: Schedule,
  width: number,
  compute: (task: Task, piece: Piece) => Promise<Outcome>,
  onFinished?: () => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let running = 0;
    let hasFailed = false;
    function fail(reason: unknown): void {
      hasFailed = true;
      reject(reason);
    }
    function advance(): void {
      if (schedule.isDone) resolve();
      while (running < width && !hasFailed) {
        const next = schedule.take();
        if (!next) return;
        running++;
        compute(next.task, next.piece)
          .then((outcome) => {
            if (hasFailed) return;
            running--;
            schedule.finish(next.piece, outcome);
            onFinished?.();
            advance();
          })
          .catch(fail);
      }
    }
    advance();
  });
}
