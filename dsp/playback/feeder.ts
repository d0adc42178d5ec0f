import type { Span } from '../sound.ts';
import type { MixerReport, MixerUpdate } from './mixer.ts';
import { PAGE_LENGTH, pagesCovering, readPage, type Voice } from './pages.ts';
import { fadeLength, spansAhead, type Route } from './route.ts';

/** How much the mixer holds ahead of itself, which is the longest stall that goes unheard. */
const AHEAD_SECONDS = 1.5;

/** The main thread's half of playback: it keeps a `Mixer` stocked with the pages just ahead. */
export class Feeder {
  private voices: readonly Voice[] = [];
  private route: Route = { start: 0, end: 0, ending: 'stop' };
  private cueId = 0;
  private position: number | null = null;
  private readonly held = new Set<number>();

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
    this.stock({ route });
  }

  /** Plays from a position, or with null pauses. */
  cue(position: number | null): void {
    this.position = position;
    this.stock({ cue: { id: ++this.cueId, position }, drop: this.evict() });
  }

  /** Replaces what the mixer holds of samples that have changed. */
  refresh({ start, end }: Span): void {
    const stale = [...this.held].filter(
      (pageNumber) => pageNumber * PAGE_LENGTH < end && start < (pageNumber + 1) * PAGE_LENGTH,
    );
    if (stale.length > 0) this.send({ add: this.read(stale) });
  }

  /** Takes in the mixer's progress. Returns false for a report that a later cue has outdated. */
  follow({ cueId, position }: MixerReport): boolean {
    if (cueId !== this.cueId) return false;
    this.position = position;
    const drop = this.evict();
    const add = this.readMissing();
    if (drop.length + add.size > 0) this.send({ add, drop });
    return true;
  }

  private stock(update: MixerUpdate): void {
    this.send({ ...update, add: this.readMissing() });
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
    const unwanted = [...this.held].filter((pageNumber) => !wanted.has(pageNumber));
    for (const pageNumber of unwanted) this.held.delete(pageNumber);
    return unwanted;
  }

  private readMissing(): Map<number, Float32Array> {
    return this.read([...this.wanted()].filter((pageNumber) => !this.held.has(pageNumber)));
  }

  private read(pageNumbers: number[]): Map<number, Float32Array> {
    for (const pageNumber of pageNumbers) this.held.add(pageNumber);
    return new Map(pageNumbers.map((number) => [number, readPage(this.voices, number)]));
  }
}
