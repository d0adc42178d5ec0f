import { seek, seekToStart, setLoopRegion, togglePlay } from '../../app/playback/player.ts';
import { useTransport } from '../../app/stores/transport.ts';
import { useView } from '../../app/stores/view.ts';
import { useShortcut } from '../controls/use-shortcut.ts';

/** How much of the visible time an arrow key moves the playhead. */
const STEP_FRACTION = 0.05;

export function toggleLoop(): void {
  useTransport.setState(({ looping }) => ({ looping: !looping }));
}

export function toggleMute(): void {
  useTransport.setState(({ muted }) => ({ muted: !muted }));
}

function step(direction: number): void {
  const { startSeconds, endSeconds } = useView.getState().viewport;
  seek(useTransport.getState().seconds + direction * STEP_FRACTION * (endSeconds - startSeconds));
}

function startLoopHere(): void {
  const { seconds, loopRegion, durationSeconds } = useTransport.getState();
  const endSeconds =
    loopRegion && loopRegion.endSeconds > seconds ? loopRegion.endSeconds : durationSeconds;
  if (seconds < endSeconds) setLoopRegion({ startSeconds: seconds, endSeconds });
}

function endLoopHere(): void {
  const { seconds, loopRegion } = useTransport.getState();
  const startSeconds =
    loopRegion && loopRegion.startSeconds < seconds ? loopRegion.startSeconds : 0;
  if (startSeconds < seconds) setLoopRegion({ startSeconds, endSeconds: seconds });
}

export function useTransportKeys(): void {
  useShortcut('space', 'Play or pause', (event) => {
    if (!event.repeat) togglePlay();
  });
  useShortcut('home', 'Go to the start', seekToStart);
  useShortcut('end', 'Go to the end', () => seek(Infinity));
  useShortcut('arrowleft', 'Move the playhead back', () => step(-1));
  useShortcut('arrowright', 'Move the playhead on', () => step(1));
  useShortcut('l', 'Turn the loop on or off', toggleLoop);
  useShortcut('i', 'Start the loop at the playhead', startLoopHere);
  useShortcut('o', 'End the loop at the playhead', endLoopHere);
  useShortcut('shift+l', 'Clear the loop', () => setLoopRegion(null));
  useShortcut('m', 'Mute or unmute', toggleMute);
  useShortcut('1', 'Hear the original', () => useTransport.setState({ audition: 'original' }));
  useShortcut('2', 'Hear the result', () => useTransport.setState({ audition: 'result' }));
  useShortcut('3', 'Hear the difference', () => useTransport.setState({ audition: 'difference' }));
}
