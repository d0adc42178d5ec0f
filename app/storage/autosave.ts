import { create } from 'zustand';
import { withoutUnusedAttachments } from '../../document/attachments.ts';
import type { SoundDocument } from '../../document/document.ts';
import { manifestText, soundsOf } from '../../document/project/manifest.ts';
import type { Sound } from '../../dsp/sound.ts';
import { storeSound } from '../engine/store-sound.ts';
import { saveProject } from '../files/project.ts';
import { useDocument } from '../stores/document.ts';
import { dismiss, notify, useNotices } from '../stores/notices.ts';
import { claimNew, newKey, type Claim } from './claims.ts';
import { causeOfStorageFault, putDocument } from './database.ts';
import { rememberShown } from './tab-memory.ts';

/** Where a document came from, if it can be had from there again and so needs no saving yet. */
export type Origin =
  | { from: 'sample' }
  /** Without a claim, the first change starts a copy. */
  | { from: 'autosave'; id: string; claim: Claim | null; soundKeys: Map<Sound, string> };

interface AutosaveState {
  status: 'untouched' | 'saving' | 'saved' | 'failed';
  /** The autosaved document that is open. */
  id: string | null;
}

export const useAutosave = create<AutosaveState>(() => ({ status: 'untouched', id: null }));

/** One document, from when it opens until another does. */
interface Session {
  /** The state of the document store, as last seen. */
  latest: ReturnType<typeof useDocument.getState> & { document: SoundDocument };
  opened: SoundDocument;
  /** What storage holds, or has no need to hold. */
  saved: SoundDocument | null;
  claim: Claim | null;
  soundKeys: Map<Sound, string>;
  writing: Promise<void> | null;
}

let current: Session | null = null;
/** The notice of the fault that is keeping the open document from being saved. */
let faultText: string | null = null;

/** Keeps the document that has just opened in storage from now on. */
export function autosaveFrom(origin?: Origin): void {
  const state = useDocument.getState();
  const { document, name } = state;
  if (!document) return;
  if (current) void close(current);
  const stored = origin?.from === 'autosave' ? origin : null;
  current = {
    latest: { ...state, document },
    opened: document,
    saved: origin ? document : null,
    claim: stored?.claim ?? null,
    soundKeys: stored?.soundKeys ?? new Map(),
    writing: null,
  };
  useAutosave.setState({ status: stored ? 'saved' : 'untouched', id: stored?.id ?? null });
  if (origin)
    rememberShown(stored ? { id: stored.id } : { sample: { name, settings: document.settings } });
  else saveNow();
}

export function startAutosave(): void {
  useDocument.subscribe(() => {
    // The engine may have taken back the change that this call is about.
    const state = useDocument.getState();
    const { document } = state;
    if (!current || document?.source !== current.opened.source) return;
    if (document === current.latest.document) return;
    current.latest = { ...state, document };
    saveNow();
  });
  addEventListener('beforeunload', (event) => {
    if (!current || !hasUnsavedWork(current)) return;
    // Only the first write, which holds the audio, takes long enough to be worth a question.
    if (useAutosave.getState().status === 'failed' || !current.saved) event.preventDefault();
  });
}

/** Saves what is not yet saved. Changes that come during a write go together into the next. */
export function saveNow(): void {
  const session = current;
  if (!session || session.writing || session.saved === session.latest.document) return;
  if (useAutosave.getState().status !== 'failed') useAutosave.setState({ status: 'saving' });
  session.writing = catchUp(session);
}

/** Waits for every write. False if closing the page now would lose work. */
export async function finishSaving(): Promise<boolean> {
  saveNow();
  while (current?.writing) await current.writing;
  return !current || current.saved === current.latest.document;
}

async function catchUp(session: Session): Promise<void> {
  const claim = (session.claim ??= claimNew());
  try {
    while (session.saved !== session.latest.document) await write(session, claim.id);
    if (session === current) reportSaved(claim.id);
  } catch (thrown) {
    if (session === current) reportFault(thrown);
  } finally {
    session.writing = null;
  }
}

async function write(session: Session, id: string): Promise<void> {
  const { name, document } = session.latest;
  const stored = withoutUnusedAttachments(document);
  const sounds = soundsOf(stored);
  const audio = await Promise.all(sounds.map(async (sound) => (await storeSound(sound)).blob));
  const soundKeys = sounds.map((sound) => session.soundKeys.get(sound) ?? newKey());
  sounds.forEach((sound, index) => session.soundKeys.set(sound, soundKeys[index]));
  const summary = {
    name,
    savedAt: Date.now(),
    editCount: document.edits.length,
    audioBytes: audio.reduce((sum, { size }) => sum + size, 0),
  };
  await putDocument({ id, ...summary, manifest: manifestText(stored), soundKeys }, audio);
  session.saved = document;
  if (session === current) rememberShown({ id });
}

function reportSaved(id: string): void {
  useAutosave.setState({ status: 'saved', id });
  const stale = useNotices.getState().notices.find(({ text }) => text === faultText);
  if (stale) dismiss(stale.id);
}

function reportFault(thrown: unknown): void {
  if (useAutosave.getState().status === 'failed') return;
  useAutosave.setState({ status: 'failed' });
  faultText = `Your work is not being autosaved. ${causeOfStorageFault(thrown)} Saving to a file still works.`;
  notify('warning', faultText, { label: 'Save project', run: () => void saveProject() });
}

function hasUnsavedWork({ latest: { document }, opened, saved }: Session): boolean {
  return document !== saved && document !== opened;
}

/** Where storage has failed, a stray drop or click must still not cost the user their work. */
async function close(session: Session): Promise<void> {
  await session.writing;
  session.claim?.release();
  if (!hasUnsavedWork(session)) return;
  notify('warning', `“${session.latest.name}” was closed with changes that are not autosaved.`, {
    label: 'Go back',
    run() {
      useDocument.setState(session.latest);
      autosaveFrom();
      if (current) current.opened = session.opened;
    },
  });
}
