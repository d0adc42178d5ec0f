import { create } from 'zustand';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { type SoundShape, type Span } from '../../dsp/sound.ts';
import type { VariantRendering } from '../../experiments/variants/measure.ts';
import { originWithoutSound } from '../engine/no-original.ts';
import { useOwnVariant, type OwnVariant } from '../learn/own-variant.ts';
import { useDocument } from '../stores/document.ts';
import { useTransport } from '../stores/transport.ts';
import { comparedSpan } from './excerpt.ts';
import { editsOfOriginal } from './original-edits.ts';
import { renderVariant } from './render-variant.ts';
import { useVariants, type Variant } from './variants.ts';

export type Outcome =
  | { status: 'waiting' }
  | { status: 'running'; progress: number }
  | { status: 'failed'; message: string }
  | { status: 'done'; rendering: VariantRendering };

/** The original or a variant, and how far its rebuild has come. */
export interface Entry extends Variant {
  outcome: Outcome;
  /** Present if it is a student's algorithm, which its settings cannot make again. */
  own?: OwnVariant;
}

/** What all entries are made from. */
export interface Subject {
  document: SoundDocument;
  /** Of the result, or of the original where that is longer. */
  shape: SoundShape;
  span: Span;
}

/** Without edits, these settings leave every sample as it is. */
const UNTOUCHED: Settings = { ...DEFAULT_SETTINGS, algorithm: 'original', rebuild: 'edited' };

export const ORIGINAL: Variant = { id: 'original', label: 'Original', settings: UNTOUCHED };

/** The original comes first among the entries. */
export const useComparison = create<{ subject: Subject | null; entries: Entry[] }>(() => ({
  subject: null,
  entries: [],
}));

let fromSeconds = 0;
let stopForgetting: (() => void) | undefined;
let running: { id: string; controller: AbortController } | null = null;

export function renderingOf({ outcome }: Entry): VariantRendering | null {
  return outcome.status === 'done' ? outcome.rendering : null;
}

/** Keeps the entries true to the document and the variants, until the returned function is called. */
export function followDocument(): () => void {
  takeInLoop();
  const stops = [
    useDocument.subscribe(({ document }, before) => {
      if (document?.source !== before.document?.source) fromSeconds = 0;
      update();
    }),
    useVariants.subscribe(update),
    useOwnVariant.subscribe(update),
  ];
  stopForgetting?.();
  update();
  return () => {
    for (const stop of stops) stop();
    cancel();
    // Finished entries outlast the page for a quick return, but must not keep a closed sound alive.
    stopForgetting = useDocument.subscribe(({ document }) => {
      if (document?.source === useComparison.getState().subject?.document.source) return;
      useComparison.setState({ subject: null, entries: [] });
      fromSeconds = 0;
    });
  };
}

/** Moves the excerpt to a loop region that it does not hold yet. */
function takeInLoop(): void {
  const { loopRegion } = useTransport.getState();
  const { subject } = useComparison.getState();
  if (!loopRegion) return;
  const holds = (seconds: number): boolean => {
    if (!subject) return false;
    const sample = Math.round(seconds * subject.shape.sampleRate);
    return sample >= subject.span.start && sample <= subject.span.end;
  };
  if (!holds(loopRegion.startSeconds) || !holds(loopRegion.endSeconds)) {
    fromSeconds = loopRegion.startSeconds;
  }
}

/** Moves the excerpt of a long sound. */
export function compareFrom(seconds: number): void {
  fromSeconds = seconds;
  update();
}

export function retry(id: string): void {
  setOutcome(id, { status: 'waiting' });
  void runNext();
}

/** The subject in use, unless something that the entries depend on has changed. */
function subjectOf(document: SoundDocument, old: Subject | null): Subject {
  const result = shapeOfResult(document);
  const original = shapeOfResult({ ...document, edits: editsOfOriginal(document) });
  const shape = { ...result, length: Math.max(result.length, original.length) };
  const span = comparedSpan(shape, fromSeconds);
  const isSame =
    old?.document.source === document.source &&
    old.document.edits === document.edits &&
    old.span.start === span.start;
  return isSame ? old : { document, shape, span };
}

function update(): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const old = useComparison.getState();
  const subject = subjectOf(document, old.subject);
  const kept = subject === old.subject ? old.entries : [];
  const own = useOwnVariant.getState().variant;
  const student = own ? [{ id: own.id, label: own.label, settings: own.settings, own }] : [];
  const entries = [ORIGINAL, ...useVariants.getState().variants, ...student].map(
    (variant): Entry => {
      const same = kept.find(
        ({ id, settings }) => id === variant.id && settings === variant.settings,
      );
      return { ...variant, outcome: same?.outcome ?? { status: 'waiting' } };
    },
  );
  useComparison.setState({ subject, entries });
  if (!entries.some(({ outcome }) => outcome.status === 'running')) cancel();
  void runNext();
}

function setOutcome(id: string, outcome: Outcome): void {
  useComparison.setState(({ entries }) => ({
    entries: entries.map((entry) => (entry.id === id ? { ...entry, outcome } : entry)),
  }));
}

function cancel(): void {
  if (!running) return;
  running.controller.abort();
  setOutcome(running.id, { status: 'waiting' });
  running = null;
}

/** Entries take turns, so that none is timed while another competes for the processor. */
async function runNext(): Promise<void> {
  const { subject, entries } = useComparison.getState();
  const entry = entries.find(({ outcome }) => outcome.status === 'waiting');
  if (running || !subject || !entry) return;
  const { id, settings, own } = entry;
  running = { id, controller: new AbortController() };
  const { signal } = running.controller;
  const onProgress = (progress: number): void => setOutcome(id, { status: 'running', progress });
  onProgress(0);

  const isOriginal = id === ORIGINAL.id;
  const document = isOriginal
    ? { ...subject.document, edits: editsOfOriginal(subject.document) }
    : subject.document;
  const ofVariant = originWithoutSound(subject.document) ? 'result' : 'phaseError';
  const layer = isOriginal ? 'target' : ofVariant;
  const { span } = subject;
  const rendered = own
    ? own.render(document, span, signal)
    : renderVariant(document, settings, signal, { span, layer, onProgress });
  const outcome = await rendered.then(
    (rendering): Outcome => ({ status: 'done', rendering }),
    (thrown): Outcome => ({ status: 'failed', message: messageOf(thrown) }),
  );
  if (signal.aborted) return;
  running = null;
  setOutcome(id, outcome);
  await runNext();
}
