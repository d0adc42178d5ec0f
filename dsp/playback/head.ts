import { sampleAt, type Pages } from './pages.ts';
import type { Route } from './route.ts';

/** What a head plays. */
export interface Programme {
  pages: Pages;
  voice: number;
  route: Route;
}

/** A play head, as on a tape machine: it follows a route through one voice, under a fader. */
export class Head {
  private weight = 0;
  private target = 0;
  private fadeLeft = 0;

  constructor(
    public programme: Programme,
    public position: number,
    private readonly fade: number,
  ) {}

  get silent(): boolean {
    return this.weight === 0 && this.target === 0;
  }

  /** Fades are linear, so heads that start theirs together keep the sum of their weights. */
  fadeTo(target: number, length = this.fade): void {
    this.target = target;
    this.fadeLeft = length;
  }

  addTo(left: Float32Array, right: Float32Array): void {
    const { start, end, ending } = this.programme.route;
    for (let i = 0; i < left.length && this.position < end; i++) {
      if (this.fadeLeft > 0) this.weight += (this.target - this.weight) / this.fadeLeft--;
      left[i] += this.weight * this.output(0);
      right[i] += this.weight * this.output(1);
      if (++this.position === end && ending === 'loop') this.position = start;
    }
    if (this.position >= end) this.weight = this.target = 0;
  }

  /**
   * A loop's last samples fade into those that lead up to its start.
   * So its period is exact, and an attack at its start stays whole.
   */
  private output(side: number): number {
    const { start, end, ending } = this.programme.route;
    const here = this.read(side, this.position);
    const joinLength = Math.min(this.fade, end - start);
    const remaining = end - this.position;
    if (ending === 'stop' || remaining > joinLength) return here;
    const next = ending === 'loop' ? this.read(side, start - remaining) : 0;
    return next + ((here - next) * (remaining - 1)) / joinLength;
  }

  /** Before its first sample a sound is mirrored, upside down if it starts on a zero crossing. */
  private read(side: number, position: number): number {
    const { pages, voice } = this.programme;
    if (position >= 0) return sampleAt(pages, voice, side, position);
    const first = this.read(side, 0);
    const crossesZero = Math.abs(first) < Math.abs(this.read(side, 1) - first) / 2;
    return (crossesZero ? -1 : 1) * this.read(side, -position);
  }
}
