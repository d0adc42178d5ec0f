import { rotate } from '../retrieval/stream.ts';
import type { Transform } from '../transform/transform.ts';
import type { LiveControls } from './controls.ts';
import { Shaper } from './shaper.ts';

const FADE_FRAMES = 12;

/** Fades the magnitudes from one setting of the effects to the next, so that no control clicks. */
export class Effects {
  /** The setting that is fading out, then the one in force. */
  private readonly shapers: Shaper[];
  private readonly magnitude: Float32Array;
  private readonly fading: Float32Array;
  private framesLeft = 0;

  constructor(
    private readonly transform: Transform,
    sampleRate: number,
    history: Float32Array,
    controls: LiveControls,
  ) {
    this.shapers = [0, 1].map(() => new Shaper(transform, sampleRate, history));
    this.shapers[1].follow(this.shapers[0], controls);
    this.magnitude = transform.kernels.allocate(transform.grid.stride);
    this.fading = transform.kernels.allocate(transform.grid.stride);
  }

  get extraDelay(): number {
    return this.shapers[1].pitch.extraDelay;
  }

  /** The next frame's magnitudes. New controls wait for any fade that is under way. */
  render(controls: LiveControls): Float32Array {
    const { shapers, magnitude, fading } = this;
    if (this.framesLeft === 0 && controls !== shapers[1].controls) {
      rotate(shapers);
      shapers[1].follow(shapers[0], controls);
      this.framesLeft = FADE_FRAMES;
    }
    shapers[1].render(magnitude);
    if (this.framesLeft > 0) {
      const old = Math.sin(((Math.PI / 2) * this.framesLeft--) / (FADE_FRAMES + 1)) ** 2;
      shapers[0].render(fading);
      this.transform.kernels.mix(magnitude, 1 - old, fading, old, magnitude);
    }
    return magnitude;
  }
}
