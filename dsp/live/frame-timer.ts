/** Caches are cold and the page is still busy in the first frames, which say nothing of the rest. */
const IGNORED_FRAMES = 32;
const JUDGED_FRAMES = 96;
/** The browser needs some of each period for itself. */
const MOST_LOAD = 0.8;
const MOST_MISSED_SHARE = 0.1;

/** Keeps the frames' times, and judges whether a setting keeps up. One hiccup does not count. */
export class FrameTimer {
  worstMs = 0;
  missed = 0;
  private ignored = 0;
  private count = 0;
  private totalMs = 0;
  private readonly recent = new Float64Array(JUDGED_FRAMES);

  constructor(readonly deadlineMs: number) {}

  get meanMs(): number {
    return this.totalMs / Math.max(this.count, 1);
  }

  get isOverloaded(): boolean {
    let totalMs = 0;
    let missed = 0;
    for (let index = 0; index < JUDGED_FRAMES; index++) {
      // A single long pause, as when the computer sleeps, must not outweigh all other frames.
      totalMs += Math.min(this.recent[index], 2 * this.deadlineMs);
      if (this.recent[index] > this.deadlineMs) missed++;
    }
    const load = totalMs / JUDGED_FRAMES / this.deadlineMs;
    return load > MOST_LOAD || missed > MOST_MISSED_SHARE * JUDGED_FRAMES;
  }

  add(ms: number): void {
    // The wall clock can be set back.
    if (ms < 0 || this.ignored++ < IGNORED_FRAMES) return;
    this.recent[this.count++ % JUDGED_FRAMES] = ms;
    this.totalMs += ms;
    this.worstMs = Math.max(this.worstMs, ms);
    if (ms > this.deadlineMs) this.missed++;
  }

  restart(): void {
    this.worstMs = this.missed = this.count = this.totalMs = 0;
    this.recent.fill(0);
  }
}
