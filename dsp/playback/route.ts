import type { Span } from '../sound.ts';

/** Where playback goes: on to `end`, and then as `ending` says. */
export interface Route extends Span {
  /** `loop` returns to `start`. `fade` suits an end inside the sound, `stop` the sound's own. */
  ending: 'loop' | 'fade' | 'stop';
}

const FADE_SECONDS = 0.005;

/** The length in samples of every fade and loop join. */
export function fadeLength(sampleRate: number): number {
  return Math.round(FADE_SECONDS * sampleRate);
}

/** The samples that are read while `count` are played from `position` on. */
export function spansAhead(route: Route, position: number, count: number, fade: number): Span[] {
  const spans = [{ start: position, end: Math.min(position + count, route.end) }];
  const pastJoin = position + count - (route.end - fade);
  if (route.ending === 'loop' && pastJoin > 0) {
    const end = route.start + Math.min(pastJoin, count);
    spans.push({ start: route.start - fade, end: Math.min(end, route.end) });
  }
  return spans;
}
