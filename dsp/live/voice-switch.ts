import type { Transform } from '../transform/transform.ts';
import { LIVE_METHODS, type LiveMethod } from './controls.ts';
import { createVoice, type Voice } from './voice.ts';

const FADE_FRAMES = 8;

/** Holds a voice for every method, and passes from one to another without a click. */
export class VoiceSwitch {
  wanted: LiveMethod;
  heard: Voice;
  readonly longestLookahead: number;
  private readonly voices: Voice[];
  private incoming: Voice | null = null;
  /** Counts up to 0 while the incoming voice warms up unheard, and on through the fade. */
  private fadeFrame = 0;

  constructor(
    private readonly transform: Transform,
    history: Float32Array,
    method: LiveMethod,
  ) {
    this.voices = LIVE_METHODS.map((each) => createVoice(each, transform, history));
    this.longestLookahead = Math.max(...this.voices.map((voice) => voice.lookahead));
    this.wanted = method;
    this.heard = this.voices[LIVE_METHODS.indexOf(method)];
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
    const voice = this.voices[LIVE_METHODS.indexOf(this.wanted)];
    if (voice === this.incoming) return;
    this.incoming = voice === this.heard ? null : voice;
    // One window clears what the voice last played, and a second clears what that disturbed.
    this.fadeFrame = -(2 * this.transform.grid.overlap + voice.lookahead);
  }
}

/** The two voices have unrelated phases, so it is their powers that must add up to one. */
function fade(out: Float32Array, next: Float32Array, frame: number): void {
  for (let index = 0; index < out.length; index++) {
    const angle = ((Math.PI / 2) * (frame + index / out.length)) / FADE_FRAMES;
    out[index] = Math.cos(angle) * out[index] + Math.sin(angle) * next[index];
  }
}
