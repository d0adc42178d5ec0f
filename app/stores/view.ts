import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { warpOf } from '../../document/edits/layout.ts';
import { mapTime } from '../../document/edits/timeline/time-map.ts';
import { isRepair } from '../../document/settings.ts';
import type { FrequencyScale } from '../../dsp/frequency-scale.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { transformOf } from '../../dsp/transform/settings.ts';
import { hasSoundMoved } from '../edit/time/places.ts';
import { confine, moved, wholeViewport, type Limits, type Move } from '../pictures/navigation.ts';
import { isViewFree, windowSizes } from '../pictures/resolution.ts';
import type { View, Viewport } from '../pictures/view.ts';
import { useCursor } from './cursor.ts';
import { useDocument } from './document.ts';
import { useTransport } from './transport.ts';
import { useView, type ViewState } from './view-state.ts';

export { useView, type Viewport };

const LEAST_RANGE_DB = 10;

function place(viewportFor: (view: View, limits: Limits) => Viewport): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const { length, sampleRate } = shapeOfResult(document);
  const hertzPerBin = isViewFree(document, useView.getState())
    ? sampleRate / Math.max(...windowSizes(sampleRate))
    : sampleRate * gridOf(document.settings).cyclesPerBin;
  const limits = { seconds: length / sampleRate, nyquistHz: sampleRate / 2, hertzPerBin };
  useView.setState((view) => ({ viewport: viewportFor(view, limits) }));
}

export function setViewport(change: Partial<Viewport>): void {
  place(({ viewport, scale }, limits) =>
    confine({ viewport: { ...viewport, ...change }, scale }, limits),
  );
}

export function moveView(move: Move): void {
  place((view, limits) => moved(view, limits, move));
}

export function showAll(): void {
  place(({ scale }, limits) => wholeViewport(limits, scale));
}

/** Keeps the band in view. A view that reaches the bottom of one axis reaches that of the next. */
export function setScale(scale: FrequencyScale): void {
  const before = useView.getState().scale;
  useView.setState({ scale });
  place(({ viewport }, limits) => {
    const atBottom = viewport.lowHz <= wholeViewport(limits, before).lowHz;
    return confine({ viewport: atBottom ? { ...viewport, lowHz: 0 } : viewport, scale }, limits);
  });
}

/** Side by side, the first channel is the one that is edited until another is pressed. */
export function showLanes(lanes: ViewState['lanes']): void {
  useCursor.setState({ lane: 0 });
  useView.setState({ lanes, channel: lanes === 'channels' ? 0 : null });
}

export function setFloor(floorDb: number): void {
  useView.setState(({ ceilingDb }) => ({
    floorDb,
    ceilingDb: Math.max(ceilingDb, floorDb + LEAST_RANGE_DB),
  }));
}

export function setCeiling(ceilingDb: number): void {
  useView.setState(({ floorDb }) => ({
    ceilingDb,
    floorDb: Math.min(floorDb, ceilingDb - LEAST_RANGE_DB),
  }));
}

/** Keeps the same part of the sound in view through a cut or a stretch, and the whole if it was. */
function followSound(before: SoundDocument, after: SoundDocument): void {
  const [was, { length, sampleRate }] = [shapeOfResult(before), shapeOfResult(after)];
  if (was.length === length && !hasSoundMoved(before, after)) return;
  const { startSeconds, endSeconds } = useView.getState().viewport;
  const seconds = endSeconds - startSeconds;
  if (seconds * sampleRate > was.length - 1) {
    return setViewport({ startSeconds: 0, endSeconds: length / sampleRate });
  }
  const ratio = warpOf(after.edits).time / warpOf(before.edits).time;
  const start = mapTime(shapeOf(after.source), before.edits, after.edits, startSeconds);
  setViewport({ startSeconds: start, endSeconds: start + seconds * ratio });
}

/** Whoever sets a transform in Repair means to see it, and to paint with it. */
function followTransform({ settings: before }: SoundDocument, { settings }: SoundDocument): void {
  if (settings === before || !isRepair(before) || !isRepair(settings)) return;
  const [was, is] = [before, settings].map((own) => JSON.stringify(transformOf(own)));
  if (was !== is) useView.setState({ resolution: 'document' });
}

useDocument.subscribe(({ document }, before) => {
  if (document?.source !== before.document?.source) {
    useView.setState({ channel: null, lanes: 'one', resolution: 'auto' });
    showAll();
  } else if (document && before.document) {
    followSound(before.document, document);
    followTransform(before.document, document);
  }
});

let following = true;

/** Stops the view from turning pages under a hand that is at work on it. */
export function holdView(held: boolean): void {
  following = !held;
}

/** Lets `move` put the playhead anywhere while the view stays. */
export function withViewHeld(move: () => void): void {
  const wasFollowing = following;
  following = false;
  move();
  following = wasFollowing;
}

// The view turns a page when the playhead leaves it, and stays where the user has scrolled away to.
useTransport.subscribe(({ seconds, playing }, before) => {
  const { startSeconds, endSeconds } = useView.getState().viewport;
  const inView = (time: number): boolean => time >= startSeconds && time <= endSeconds;
  const jumped = playing ? !before.playing : !before.playing && seconds !== before.seconds;
  if (!following || inView(seconds) || !(jumped || inView(before.seconds))) return;
  const span = endSeconds - startSeconds;
  const start = seconds - 0.02 * span;
  setViewport({ startSeconds: start, endSeconds: start + span });
});
