import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { shapeOf, silenceOf, type Sound, type Span } from '../../dsp/sound.ts';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { useResult, type ResultState } from '../stores/result.ts';
import { useTransport } from '../stores/transport.ts';
import { useView } from '../stores/view.ts';
import { useGesture } from '../edit/tools/gesture.ts';
import { explainAuditions } from './no-original.ts';
import { blockPool } from './pools.ts';
import { framesToPreview, requestPreview, warmPreview } from './preview.ts';
import { ResultBlocks } from './result-blocks.ts';
import { Scheduler } from './scheduler.ts';
import { takeCopy } from './store-sound.ts';

/** New figures redraw the charts, so they are not published for every block. */
const PUBLISH_EVERY_MS = 150;
/** No block starts this soon after a stroke has moved, so that its preview finds the cores free. */
const STROKE_HOLD_MS = 600;
const PLAY_AHEAD_SECONDS = 3;

let current: { result: ResultBlocks; scheduler: Scheduler } | null = null;
let preview: AbortController | null = null;
let previewEnded = Promise.resolve();
/** The share that was still final after the latest change, and is no part of the work to do. */
let keptShare = 0;
let strokeHold: ReturnType<typeof setTimeout> | undefined;
let jobsAhead = 0;
let startedAt = 0;
let publishedAt = 0;
const sampleListeners = new Set<(samples: Span) => void>();

function focus(): Span[] {
  const rate = current?.result.sound.sampleRate ?? 0;
  const { seconds } = useTransport.getState();
  const { startSeconds, endSeconds } = useView.getState().viewport;
  return [
    { start: seconds * rate, end: (seconds + PLAY_AHEAD_SECONDS) * rate },
    { start: startSeconds * rate, end: endSeconds * rate },
  ];
}

function publish(status: ResultState['status']): void {
  if (!current) return;
  publishedAt = performance.now();
  useResult.setState({
    ...current.result.figures(),
    status,
    sound: current.result.sound,
    progress:
      keptShare < 1 ? Math.max(current.scheduler.progress() - keptShare, 0) / (1 - keptShare) : 1,
    seconds: (publishedAt - startedAt) / 1000,
  });
}

function advance(): void {
  // The blocks wait for a preview, which would otherwise have to share the cores with them.
  if (!current || preview || useResult.getState().status !== 'rebuilding') return;
  if (strokeHold === undefined && jobsAhead === 0) current.scheduler.advance();
  if (current.result.fronts().length === 0) publish('settled');
  else if (performance.now() - publishedAt > PUBLISH_EVERY_MS) publish('rebuilding');
}

function holdForStroke(isMoving: boolean): void {
  clearTimeout(strokeHold);
  strokeHold = isMoving ? setTimeout(() => holdForStroke(false), STROKE_HOLD_MS) : undefined;
  if (!isMoving) advance();
}

function onWritten(samples: Span): void {
  for (const listener of sampleListeners) listener(samples);
  useResult.setState(({ revision }) => ({ revision: revision + 1 }));
  advance();
}

function stop(): void {
  current?.scheduler.stop();
  preview?.abort();
  preview = null;
}

function onFailure(reason: unknown): void {
  stop();
  publish('failed');
  const text = `The sound could not be rebuilt: ${messageOf(reason)} Your edits are kept.`;
  notify('error', text, { label: 'Try again', run: resumeRebuild });
}

async function startPreview(result: ResultBlocks, frames: Span): Promise<void> {
  preview?.abort();
  const own = (preview = new AbortController());
  // A preview that fails is not missed: the blocks follow, and they report any real fault.
  const excerpt = await requestPreview(result.document, result.sound, frames, own.signal).catch(
    () => null,
  );
  if (own.signal.aborted) return;
  preview = null;
  const written = excerpt && result.writePreview(excerpt);
  if (written) onWritten(written);
  else advance();
}

/** Until a block arrives, the last result or else the source plays on, if it has the right length. */
function standIn(document: SoundDocument): Sound {
  const shape = shapeOfResult(document);
  const last = current?.result.document.source === document.source ? current.result.sound : null;
  if (last && shapeOf(last).length === shape.length) return last;
  if (shapeOf(document.source).length === shape.length) return takeCopy(document.source);
  return silenceOf(shape);
}

function follow(document: SoundDocument): void {
  const before = current?.result.document;
  const isAlike =
    before?.source === document.source &&
    before.settings === document.settings &&
    shapeOfResult(before).length === shapeOfResult(document).length;
  if (current && isAlike) {
    current.result.aimAt(document);
    current.scheduler.dropStale();
    const frames = framesToPreview(before, document);
    if (frames) previewEnded = startPreview(current.result, frames);
  } else {
    stop();
    const result = new ResultBlocks(standIn(document), document);
    current = {
      result,
      scheduler: new Scheduler(result, blockPool, { focus, onWritten, onFailure }),
    };
  }
  keptShare = current.scheduler.progress();
  resumeRebuild();
}

/** Keeps the result store in step with the document from now on. */
export function startEngine(): void {
  useDocument.subscribe(({ document }, previous) => {
    if (!document || document === previous.document) return;
    try {
      checkDocument(document);
    } catch (thrown) {
      useDocument.setState(previous);
      notify('error', `That change was not made. ${messageOf(thrown)}`);
      return;
    }
    follow(document);
  });
  explainAuditions();
  useGesture.subscribe(({ draft }) => holdForStroke(draft !== null));
  // A pointer over the picture is the earliest sign of a stroke.
  useCursor.subscribe(() => current && warmPreview(current.result.document));
  const { document } = useDocument.getState();
  if (document) follow(document);
}

export function cancelRebuild(): void {
  if (useResult.getState().status !== 'rebuilding') return;
  stop();
  publish('cancelled');
}

export function resumeRebuild(): void {
  startedAt = performance.now();
  publish('rebuilding');
  advance();
}

/** The finished result, resuming if need be. Its samples change again with the next edit. */
export function settledResult(signal?: AbortSignal): Promise<Sound> {
  const { status } = useResult.getState();
  if (status === 'cancelled' || status === 'failed') resumeRebuild();
  return new Promise((resolve, reject) => {
    const check = ({ status, sound }: ResultState): void => {
      if (status === 'rebuilding') return;
      unsubscribe();
      if (status === 'settled' && sound) resolve(sound);
      else reject(new Error('The rebuild stopped before it was finished.'));
    };
    const unsubscribe = useResult.subscribe(check);
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    check(useResult.getState());
  });
}

/** Resolves once the latest edit can be heard. Less urgent work waits for this. */
export function afterPreview(): Promise<void> {
  return previewEnded;
}

/** Starts no further block until `job` has ended. */
export function aheadOfBlocks<T>(job: Promise<T>): Promise<T> {
  jobsAhead++;
  return job.finally(() => {
    jobsAhead--;
    advance();
  });
}

export function onSamplesChanged(listener: (samples: Span) => void): () => void {
  sampleListeners.add(listener);
  return () => sampleListeners.delete(listener);
}

export function currentResult(): ResultBlocks | null {
  return current?.result ?? null;
}
