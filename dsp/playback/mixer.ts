import { Head, type Programme } from './head.ts';
import { pagesCovering } from './pages.ts';
import { fadeLength, spansAhead, type Route } from './route.ts';

/** Changes that take effect together, at one sample. */
export interface MixerUpdate {
  /** Pages to hold, and the numbers of those to let go. */
  add?: Map<number, Float32Array>;
  drop?: number[];
  voice?: number;
  route?: Route;
  /** Plays from a position, or with null pauses. The id comes back in reports. */
  cue?: { id: number; position: number | null };
}

export interface MixerReport {
  cueId: number;
  /** The next sample to be played; null when paused or at the end. */
  position: number | null;
}

/**
 * The audio thread's half of playback. Whatever would break the waveform (a switch, a seek, a pause,
 * changed samples, missing pages) fades the old head out and a new one in.
 */
export class Mixer {
  private readonly fade: number;
  private programme: Programme = {
    pages: new Map(),
    voice: 0,
    route: { start: 0, end: 0, ending: 'stop' },
  };
  private cueId = 0;
  private position: number | null = null;
  private lead: Head | null = null;
  private readonly heads = new Set<Head>();

  constructor(sampleRate: number) {
    this.fade = fadeLength(sampleRate);
  }

  get report(): MixerReport {
    return { cueId: this.cueId, position: this.position };
  }

  update({ add = new Map(), drop = [], voice, route, cue }: MixerUpdate): void {
    const old = this.programme;
    // A fading head goes on reading the old pages, so they are never changed in place.
    const pages = new Map([...old.pages, ...add]);
    for (const pageNumber of drop) pages.delete(pageNumber);
    this.programme = { pages, voice: voice ?? old.voice, route: route ?? old.route };

    const inUse = this.lead ? [...this.pagesAhead(this.lead.position, this.fade)] : [];
    const replacesPages = inUse.some((pageNumber) => add.has(pageNumber));
    if (cue || route || replacesPages || this.programme.voice !== old.voice) this.releaseLead();
    else if (this.lead) this.lead.programme = this.programme;

    if (cue) {
      this.cueId = cue.id;
      this.position = cue.position;
    }
    const { start, end, ending } = this.programme.route;
    if (this.position !== null && this.position >= end) {
      this.position = ending === 'loop' ? start : null;
    }
    // Returning to the top while sounding, the fade goes before the first sample, not over it.
    if (cue?.position === 0 && this.heads.size > 0) this.position = -this.fade;
  }

  render(left: Float32Array, right: Float32Array): void {
    left.fill(0);
    right.fill(0);
    if (this.position !== null) {
      // Short of pages, playback fades out while it still can, and waits.
      if (!this.holds(this.position, left.length + this.fade)) this.releaseLead();
      else this.lead ??= this.startHead(this.position);
    }
    for (const head of this.heads) {
      head.addTo(left, right);
      if (head.silent) this.heads.delete(head);
    }
    if (!this.lead) return;
    this.position = this.lead.silent ? null : this.lead.position;
    if (this.position === null) this.lead = null;
  }

  private pagesAhead(position: number, count: number): Set<number> {
    return pagesCovering(spansAhead(this.programme.route, position, count, this.fade));
  }

  private holds(position: number, count: number): boolean {
    for (const pageNumber of this.pagesAhead(position, count)) {
      if (!this.programme.pages.has(pageNumber)) return false;
    }
    return true;
  }

  private startHead(position: number): Head {
    const head = new Head(this.programme, position, this.fade);
    // A sound that starts from silence keeps its own onset.
    head.fadeTo(1, position === 0 && this.heads.size === 0 ? 1 : this.fade);
    this.heads.add(head);
    return head;
  }

  private releaseLead(): void {
    if (!this.lead) return;
    for (const head of this.heads) head.fadeTo(0);
    this.lead = null;
  }
}
