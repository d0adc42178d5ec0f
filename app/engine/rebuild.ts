import { checkDocument } from '../../document/check-document.ts';
import type { SoundDocument } from '../../document/document.ts';
import type { Plan } from '../../document/steps/plan.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { silenceOf, type Sound, type Span } from '../../dsp/sound.ts';
import { mergeSpans } from '../../dsp/spans.ts';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { useResult, type ResultState } from '../stores/result.ts';
import { endTrial, heard, useTrial } from '../stores/trial.ts';
import { useTransport } from '../stores/transport.ts';
import { useView } from '../stores/view.ts';
import { useGesture } from '../edit/tools/gesture.ts';
import { anticipateStrokes } from './anticipate.ts';
import { explainAuditions } from './no-original.ts';
import { planFor, targetFor } from './plans.ts';
import { framesToPreview, requestPreview, warmWorkersUp } from './preview.ts';
import { ResultBuffer } from './result-buffer.ts';
import { Settling } from './settling.ts';
import { takeCopy } from './store-sound.ts';

/** New figures redraw the charts, so they are not published for every block. */
const PUBLISH_EVERY_MS = 150;
/** No block starts this soon after a stroke has moved, so that its preview finds the cores free. */
const STROKE_HOLD_MS = 600;
const PLAY_AHEAD_SECONDS = 3;

interface Result {
  document: SoundDocument;
  plan: Plan;
  buffer: ResultBuffer;
}

let current: Result | null = null;
let settling: Settling | null = null;
let preview: AbortController | null = null;
let previewEnded = Promise.resolve();
let strokeHold: ReturnType<typeof setTimeout> | undefined;
let jobsAhead = 0;
let startedAt = 0;
let publishedAt = 0;
const waitingForTurn: (() => void)[] = [];
const sampleListeners = new Set<(samples: Span) => void>();

function focus(): Span[] {
  const rate = current?.buffer.sound.sampleRate ?? 0;
  const { seconds } = useTransport.getState();
  const { startSeconds, endSeconds } = useView.getState().viewport;
  return [
    { start: seconds * rate, end: (seconds + PLAY_AHEAD_SECONDS) * rate },
    { start: startSeconds * rate, end: endSeconds * rate },
  ];
}

function publish(status: ResultState['status']): void {
  if (!current || !settling) return;
  publishedAt = performance.now();
  useResult.setState({
    ...settling.figures(),
    status,
    sound: current.buffer.sound,
    progress: settling.progress(),
    seconds: (publishedAt - startedAt) / 1000,
  });
}

/** The blocks wait for a preview, which would otherwise have to share the cores with them. */
function giveTurns(): void {
  if (preview || strokeHold !== undefined || jobsAhead > 0) return;
  for (const resume of waitingForTurn.splice(0)) resume();
}

function turn(): Promise<void> {
  return new Promise((resume) => {
    waitingForTurn.push(resume);
    giveTurns();
  });
}

function holdForStroke(isMoving: boolean): void {
  clearTimeout(strokeHold);
  strokeHold = isMoving ? setTimeout(() => holdForStroke(false), STROKE_HOLD_MS) : undefined;
  giveTurns();
}

function onProgress(written: Span[]): void {
  for (const span of mergeSpans(written)) for (const listener of sampleListeners) listener(span);
  if (written.length > 0) useResult.setState(({ revision }) => ({ revision: revision + 1 }));
  const isDue = performance.now() - publishedAt > PUBLISH_EVERY_MS;
  if (isDue && useResult.getState().status === 'rebuilding') publish('rebuilding');
}

function stop(): void {
  settling?.stop();
  preview?.abort();
  preview = null;
}

function onFailure(reason: unknown): void {
  stop();
  publish('failed');
  const text = `The sound could not be rebuilt: ${messageOf(reason)} Your edits are kept.`;
  notify('error', text, { label: 'Try again', run: resumeRebuild, forDocument: true });
}

async function startPreview({ document, buffer }: Result, frames: Span): Promise<void> {
  const own = (preview = new AbortController());
  const request = requestPreview(document, targetFor(document), buffer.sound, frames, own.signal);
  // A preview that fails is not missed: the blocks follow, and they report any real fault.
  const excerpt = await request.catch(() => null);
  if (own.signal.aborted) return;
  preview = null;
  if (excerpt) onProgress(buffer.writePreview(excerpt));
  giveTurns();
}

/** Until a piece arrives, the last result or else the source plays on, if it has the right length. */
function bufferFor({ source }: SoundDocument, { stages, result }: Plan): ResultBuffer {
  const { length } = result.shape;
  if (current?.document.source === source && current.plan.result.shape.length === length) {
    return current.buffer;
  }
  if (stages[0].shape.length === length)
    return new ResultBuffer(takeCopy(source), stages[0].tracks);
  return new ResultBuffer(silenceOf(result.shape));
}

function follow(document: SoundDocument): void {
  const before = current;
  const plan = planFor(document);
  current = { document, plan, buffer: bufferFor(document, plan) };
  const written = current.buffer.aimAt(plan.result.tracks, document.source);
  const isSameBuffer = before?.buffer === current.buffer;
  const frames = isSameBuffer ? framesToPreview(before.plan, plan) : null;
  preview?.abort();
  preview = null;
  if (frames) previewEnded = startPreview(current, frames);
  resumeRebuild();
  if (isSameBuffer) onProgress(written);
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
    follow(heard(document));
  });
  useTrial.subscribe(({ of }) => {
    const { document } = useDocument.getState();
    // A trial that a change of the document has ended is followed above, once that is checked.
    if (document && document.edits === of) follow(heard(document));
  });
  explainAuditions();
  anticipateStrokes();
  useGesture.subscribe(({ draft }) => holdForStroke(draft !== null));
  // A pointer over the picture is the earliest sign of a stroke.
  useCursor.subscribe(() => current && warmWorkersUp(current.document));
  const { document } = useDocument.getState();
  if (document) follow(document);
}

export function cancelRebuild(): void {
  if (useResult.getState().status !== 'rebuilding') return;
  stop();
  publish('cancelled');
}

export function resumeRebuild(): void {
  if (!current) return;
  startedAt = publishedAt = performance.now();
  const earlier = settling;
  const own = new Settling(current.document, current.plan, current.buffer, {
    focus,
    turn,
    onProgress,
  });
  settling = own;
  // Only now, so that the pieces which both want go on.
  earlier?.stop();
  own.done.then(
    () => settling === own && !own.isStopped && publish('settled'),
    (reason) => !own.isStopped && onFailure(reason),
  );
  publish('rebuilding');
}

/** The finished result, resuming if need be. Its samples change again with the next edit. */
export function settledResult(signal?: AbortSignal): Promise<Sound> {
  endTrial();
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
    giveTurns();
  });
}

export function onSamplesChanged(listener: (samples: Span) => void): () => void {
  sampleListeners.add(listener);
  return () => sampleListeners.delete(listener);
}

export function currentResult(): Result | null {
  return current;
}
