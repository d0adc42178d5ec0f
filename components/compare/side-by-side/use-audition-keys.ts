import { hear, loopWithin, seek, togglePlay, useAudition } from '../../../app/compare/audition.ts';
import type { Entry } from '../../../app/compare/comparison.ts';
import { setLoopRegion } from '../../../app/playback/player.ts';
import { useTransport, type TimeRange } from '../../../app/stores/transport.ts';
import { useShortcut } from '../../controls/use-shortcut.ts';
import { toggleLoop } from '../../transport/use-transport-keys.ts';

/** How much of the compared time an arrow key moves the playhead. */
const STEP_FRACTION = 0.05;

export function useAuditionKeys(whole: TimeRange, entries: Entry[]): void {
  function step(direction: number): void {
    const length = whole.endSeconds - whole.startSeconds;
    seek(useAudition.getState().seconds + direction * STEP_FRACTION * length);
  }
  function moveLoopEdge(edge: keyof TimeRange): void {
    const old = loopWithin(whole, useTransport.getState().loopRegion) ?? whole;
    const loop = { ...old, [edge]: useAudition.getState().seconds };
    if (loop.startSeconds < loop.endSeconds) setLoopRegion(loop);
  }

  const digits = entries.map((_, index) => String(index + 1));
  useShortcut(digits, 'Hear the original or a variant', ({ key }) =>
    hear(entries[Number(key) - 1].id),
  );
  useShortcut('space', 'Play or pause', (event) => {
    if (!event.repeat) togglePlay();
  });
  useShortcut('home', 'Go to the start', () => seek(0));
  useShortcut('arrowleft', 'Move the playhead back', () => step(-1));
  useShortcut('arrowright', 'Move the playhead on', () => step(1));
  useShortcut('l', 'Turn the loop on or off', toggleLoop);
  useShortcut('i', 'Start the loop at the playhead', () => moveLoopEdge('startSeconds'));
  useShortcut('o', 'End the loop at the playhead', () => moveLoopEdge('endSeconds'));
  useShortcut('shift+l', 'Clear the loop', () => setLoopRegion(null));
}
