import type { Span } from '../sound.ts';
import type { MixerReport, MixerUpdate } from './mixer.ts';
import { PAGE_LENGTH, pagesCovering, readPage, type Voice } from './pages.ts';
import { fadeLength, spansAhead, type Route } from './route.ts';

/** How much the mixer holds ahead of itself, which is the longest stall that goes unheard. */
const AHEAD_SECONDS = 1.5;
/** The most that is read at once, so that no seek or edit holds up the page. */
const BATCH_SECONDS = 0.5;

/** The main thread's half of playback: it keeps a `Mixer` stocked with the pages just ahead. */
export class Feeder {
  private voices: readonly Voice[] = [];
  private route: Route = { start: 0, end: 0, ending: 'stop' };
  private cueId = 0;
  private position: number | null = null;
  /** The pages that the mixer holds, and whether each is still true to the voices. */
  private readonly held = new Map<number, 'fresh' | 'stale'>();

  constructor(
    private readonly sampleRate: number,
    private readonly send: (update: MixerUpdate) => void,
  ) {}

  setVoices(voices: readonly Voice[]): void {
    this.voices = voices;
    this.refresh({ start: 0, end: Infinity });
  }

  select(voice: number): void {
    this.send({ voice });
  }

  setRoute(route: Route): void {
    this.route = route;
    this.send({ route, add: this.readBatch() });
  }

  /** Plays from a position, or with null pauses. */
  cue(position: number | null): void {
    this.position = position;
    this.send({ cue: { id: ++this.cueId, position }, drop: this.evict(), add: this.readBatch() });
  }

  /** Replaces what the mixer holds of samples that have changed, the nearest first. */
  refresh({ start, end }: Span): void {
    for (const pageNumber of this.held.keys()) {
      const pageStart = pageNumber * PAGE_LENGTH;
      if (pageStart < end && start < pageStart + PAGE_LENGTH) this.held.set(pageNumber, 'stale');
    }
    this.topUp([]);
  }

  /** Takes in the mixer's progress. Returns false for a report that a later cue has outdated. */
  follow({ cueId, position }: MixerReport): boolean {
    if (cueId !== this.cueId) return false;
    this.position = position;
    this.topUp(this.evict());
    return true;
  }

  private topUp(drop: number[]): void {
    const add = this.readBatch();
    if (drop.length + add.size > 0) this.send({ add, drop });
  }

  private wanted(): Set<number> {
    if (this.position === null) return new Set();
    const { route, sampleRate } = this;
    const from = this.position < route.end ? this.position : route.start;
    const count = Math.ceil(AHEAD_SECONDS * sampleRate);
    return pagesCovering(spansAhead(route, from, count, fadeLength(sampleRate)));
  }

  private evict(): number[] {
    const wanted = this.wanted();
    const unwanted = [...this.held.keys()].filter((pageNumber) => !wanted.has(pageNumber));
    for (const pageNumber of unwanted) this.held.delete(pageNumber);
    return unwanted;
  }

  private readBatch(): Map<number, Float32Array> {
    // Three more cover the part pages at the playhead and on both sides of a loop's join.
    const limit = Math.ceil((BATCH_SECONDS * this.sampleRate) / PAGE_LENGTH) + 3;
    const batch = new Map<number, Float32Array>();
    for (const pageNumber of this.wanted()) {
      if (batch.size === limit) break;
      if (this.held.get(pageNumber) === 'fresh') continue;
      batch.set(pageNumber, readPage(this.voices, pageNumber));
      this.held.set(pageNumber, 'fresh');
    }
    return batch;
  }
}
