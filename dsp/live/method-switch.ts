import type { Transform } from '../transform/transform.ts';
import { LIVE_METHODS, type LiveMethod } from './controls.ts';
import { createResynthesiser, type Resynthesiser } from './resynthesiser.ts';

const FADE_FRAMES = 8;

/** Holds a resynthesiser for every method, and passes from one to another without a click. */
export class MethodSwitch {
  wanted: LiveMethod;
  heard: Resynthesiser;
  readonly longestLookahead: number;
  private readonly methods: Resynthesiser[];
  private incoming: Resynthesiser | null = null;
  /** Counts up to 0 while the incoming resynthesiser warms up unheard, and on through the fade. */
  private fadeFrame = 0;

  constructor(
    private readonly transform: Transform,
    history: Float32Array,
    method: LiveMethod,
  ) {
    this.methods = LIVE_METHODS.map((each) => createResynthesiser(each, transform, history));
    this.longestLookahead = Math.max(
      ...this.methods.map((resynthesiser) => resynthesiser.lookahead),
    );
    this.wanted = method;
    this.heard = this.methods[LIVE_METHODS.indexOf(method)];
  }

  get isSwitching(): boolean {
    return this.incoming !== null || this.wanted !== this.heard.method;
  }

  render(magnitude: Float32Array, out: Float32Array): void {
    if (this.fadeFrame <= 0) this.takeUpWanted();
    out.set(this.heard.render(magnitude));
    if (!this.incoming) return;

    const next = this.incoming.render(magnitude);
    if (this.fadeFrame >= 0) fade(out, next, this.fadeFrame);
    if (++this.fadeFrame < FADE_FRAMES) return;
    this.heard = this.incoming;
    this.incoming = null;
    this.fadeFrame = 0;
  }

  private takeUpWanted(): void {
    const resynthesiser = this.methods[LIVE_METHODS.indexOf(this.wanted)];
    if (resynthesiser === this.incoming) return;
    this.incoming = resynthesiser === this.heard ? null : resynthesiser;
    // One window clears what the resynthesiser last played, and a second clears what that disturbed.
    this.fadeFrame = -(2 * this.transform.grid.overlap + resynthesiser.lookahead);
  }
}

/** The two methods have unrelated phases, so it is their powers that must add up to one. */
function fade(out: Float32Array, next: Float32Array, frame: number): void {
  for (let index = 0; index < out.length; index++) {
    const angle = ((Math.PI / 2) * (frame + index / out.length)) / FADE_FRAMES;
    out[index] = Math.cos(angle) * out[index] + Math.sin(angle) * next[index];
  }
}
