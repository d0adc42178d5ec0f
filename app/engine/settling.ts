import type { SoundDocument } from '../../document/document.ts';
import type { Outcome, Task } from '../../document/steps/compute.ts';
import { figuresOf, notedPieces, type Figures } from '../../document/steps/figures.ts';
import { Notes } from '../../document/steps/output.ts';
import { piecesIn, type Piece } from '../../document/steps/piece.ts';
import type { Plan } from '../../document/steps/plan.ts';
import { runSideBySide, Schedule } from '../../document/steps/schedule.ts';
import { isStudy } from '../../document/steps/steps.ts';
import { LEAST_ERROR_DB } from '../../dsp/metrics/error.ts';
import type { Span } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { originWithoutSound } from './no-original.ts';
import { computePiece, isRunning, pieceCache } from './pieces.ts';
import { blockPool } from './pools.ts';
import type { ResultBuffer } from './result-buffer.ts';

export interface SettlingHooks {
  /** The samples that are being heard or looked at, most urgent first. */
  focus(): Span[];
  /** Resolves once more urgent work has left the cores free. */
  turn(): Promise<void>;
  onProgress(written: Span[]): void;
}

/** A focus wider than this is served as quickly by the chain as by drafts. */
const MOST_DRAFTS = 4;

/**
 * A frame 40 dB under the mean has no figure of its own. The least spill from a loud neighbour
 * outweighs such a frame, so its E would be near 0 dB however good the result is.
 */
const QUIET_SHARE = 1e-4;

/**
 * What the next edit starts from: the result, or the sound before the last step if that is adjusted.
 * Lab's study is never built upon, and the result holds its samples already.
 */
function keepInCache({ stages }: Plan): void {
  const bases = stages.slice(-2).filter((stage) => !isStudy(stage.step) || stage !== stages.at(-1));
  const keysOf = (pieces: Piece[]): Set<string> => new Set(pieces.map(({ key }) => key));
  pieceCache.samples.keep(keysOf(piecesIn(bases.flatMap(({ tracks }) => tracks))));
  pieceCache.notes.keep(keysOf(stages.flatMap(({ pieces }) => pieces)));
}

/** The work that brings the page's result in line with one document. */
export class Settling {
  /** Resolves once the result is final, and rejects after `stop`. */
  readonly done: Promise<void>;
  private readonly controller = new AbortController();
  private readonly schedule: Schedule;
  private readonly notes: Notes;
  private readonly underWay = new Map<Piece, number>();
  /** A stroke in Repair is its own preview, so it goes to the workers before React renders. */
  private readonly isUrgent: boolean;
  private readonly drafted = new Set<Piece>();

  constructor(
    private readonly document: SoundDocument,
    private readonly plan: Plan,
    private readonly buffer: ResultBuffer,
    private readonly hooks: SettlingHooks,
  ) {
    keepInCache(plan);
    this.notes = new Notes(notedPieces(plan, plan.result.tracks));
    const urgent = hooks.focus().flatMap((span) => piecesIn(buffer.missing(span)));
    const samples = [...new Set([...urgent, ...piecesIn(buffer.missing())])];
    const isFew = samples.length <= 2 * buffer.sound.channels.length;
    this.isUrgent = isFew && !plan.stages.some(({ step }) => isStudy(step));
    const onSamples = (piece: Piece, own: Float32Array[], tails?: Float32Array[]): void =>
      hooks.onProgress(buffer.write(piece, own, tails));
    const demand = { samples, onSamples, notes: this.notes.pieces, onNote: this.notes.add };
    this.schedule = new Schedule(demand, pieceCache);
    this.done = runSideBySide(
      this.schedule,
      blockPool.size,
      (task, piece) => this.compute(piece, task),
      () => hooks.onProgress([]),
    );
  }

  get isStopped(): boolean {
    return this.controller.signal.aborted;
  }

  progress(): number {
    return this.schedule.progress(this.underWay);
  }

  figures(): Figures {
    const grid = gridOf(this.document.settings);
    const figures = figuresOf(this.plan, this.notes.all, { grid, quietShare: QUIET_SHARE });
    // Where no phase is rebuilt, the result is its own target.
    const isExact = !this.plan.stages.some(({ step }) => step?.type === 'spectral');
    const isSilent = originWithoutSound(this.document) !== null;
    return isExact && !isSilent ? { ...figures, errorDb: LEAST_ERROR_DB } : figures;
  }

  stop(): void {
    this.controller.abort();
  }

  private async compute(piece: Piece, task: Task): Promise<Outcome> {
    // A piece that an earlier document has started is joined at once, or it would be given up.
    if (!isRunning(piece) && !this.isUrgent) await this.hooks.turn();
    this.draftAhead();
    const onPartial = (progress: number, partial: Outcome): void => {
      this.underWay.set(piece, progress);
      this.showEarly(piece, partial);
    };
    const outcome = computePiece(this.document, piece, task, this.controller.signal, onPartial);
    return outcome.finally(() => this.underWay.delete(piece));
  }

  private showEarly(piece: Piece, { samples, tails, note }: Outcome): void {
    const written = this.buffer.write(piece, samples, tails, true);
    if (written.length > 0) this.notes.add(piece, note);
    this.hooks.onProgress(written);
  }

  /** Where the user is far ahead of a chain, that block is also made out of turn, as a draft. */
  private draftAhead(): void {
    const { signal } = this.controller;
    const isOpen = (piece?: Piece): piece is Piece =>
      piece?.work.type === 'block' && !pieceCache.notes.get(piece.key);
    for (const span of signal.aborted ? [] : this.hooks.focus()) {
      const pieces = piecesIn(this.buffer.missing(span));
      if (pieces.length > MOST_DRAFTS * this.buffer.sound.channels.length) continue;
      for (const piece of pieces) {
        const [before] = piece.follows;
        if (this.drafted.has(piece) || !isOpen(before) || !isOpen(before.follows[0])) continue;
        this.drafted.add(piece);
        const draft = { ...piece, key: `draft of ${piece.key}`, follows: [] };
        const onSamples = (_: Piece, samples: Float32Array[], tails?: Float32Array[]): void =>
          this.showEarly(piece, { samples, tails, note: pieceCache.notes.get(draft.key) ?? {} });
        const schedule = new Schedule({ samples: [draft], onSamples }, pieceCache);
        // A draft that fails is not missed: the real block follows, and reports any real fault.
        runSideBySide(schedule, 1, (task, own) =>
          computePiece(this.document, own, task, signal),
        ).catch(() => null);
      }
    }
  }
}
