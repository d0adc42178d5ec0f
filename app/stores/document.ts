import { create } from 'zustand';
import { checkSettings } from '../../document/check-settings.ts';
import type { Recipe, SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { notify } from './notices.ts';

interface DocumentState {
  name: string;
  /** Null only until the first sound has loaded. */
  document: SoundDocument | null;
  /** Earlier and undone edit lists. They share their edits, so history costs next to nothing. */
  past: Recipe['edits'][];
  future: Recipe['edits'][];
}

export const useDocument = create<DocumentState>(() => ({
  name: '',
  document: null,
  past: [],
  future: [],
}));

/** How many of the edits that a document opens with can be undone. */
const MOST_REOPENED_STEPS = 200;

/** Starts a document from a sound. Unless it brings settings, it takes those in use. */
export function openDocument(
  name: string,
  source: Sound,
  { edits = [], settings, attachments }: Partial<Omit<SoundDocument, 'source'>> = {},
): void {
  settings ??= useDocument.getState().document?.settings ?? DEFAULT_SETTINGS;
  // An array or a picture is the sound that was opened, and no step of the user's.
  const opened = edits[0]?.kind === 'array' || edits[0]?.kind === 'picture' ? 1 : 0;
  const counts = [...edits.keys()].slice(opened).slice(-MOST_REOPENED_STEPS);
  const past = counts.map((count) => edits.slice(0, count));
  const document = { source, attachments, settings, edits };
  useDocument.setState({ name, document, past, future: [] });
}

function setEdits(change: (edits: Recipe['edits']) => Recipe['edits']): void {
  const { document, past } = useDocument.getState();
  if (!document) return;
  useDocument.setState({
    document: { ...document, edits: change(document.edits) },
    past: [...past, document.edits],
    future: [],
  });
}

export function addEdit(edit: Edit): void {
  setEdits((edits) => [...edits, edit]);
}

export function insertEdit(edit: Edit, index: number): void {
  setEdits((edits) => [...edits.slice(0, index), edit, ...edits.slice(index)]);
}

const firstVersions = new WeakMap<Edit, Edit>();

/** The edit as it was made, which stays the same object however often it is adjusted. */
export function firstVersionOf(edit: Edit): Edit {
  return firstVersions.get(edit) ?? edit;
}

/** Puts another edit in one's place, or with null deletes it. */
export function replaceEdit(old: Edit, replacement: Edit | null): void {
  if (!useDocument.getState().document?.edits.includes(old)) return;
  if (replacement) firstVersions.set(replacement, firstVersionOf(old));
  setEdits((edits) => edits.flatMap((edit) => (edit === old ? (replacement ?? []) : edit)));
}

/** The edit list that the adjustment in progress has left. */
let adjusted: Recipe['edits'] | undefined;

/** As `replaceEdit`, but all calls up to `endAdjustment` are one step to undo. */
export function adjustEdit(old: Edit, replacement: Edit): void {
  const { document, past } = useDocument.getState();
  const continues = document?.edits === adjusted;
  replaceEdit(old, replacement);
  if (continues) useDocument.setState({ past });
  adjusted = useDocument.getState().document?.edits;
}

export function endAdjustment(): void {
  adjusted = undefined;
}

/** Applies the change, or says why it cannot and leaves the document alone. */
export function changeSettings(change: Partial<Settings>): boolean {
  const { document } = useDocument.getState();
  if (!document) return false;
  const settings = { ...document.settings, ...change };
  try {
    checkSettings(settings);
  } catch (thrown) {
    notify('error', messageOf(thrown));
    return false;
  }
  useDocument.setState({ document: { ...document, settings } });
  return true;
}

export function undo(): void {
  const { document, past, future } = useDocument.getState();
  const edits = past.at(-1);
  if (!document || !edits) return;
  useDocument.setState({
    document: { ...document, edits },
    past: past.slice(0, -1),
    future: [...future, document.edits],
  });
}

export function redo(): void {
  const { document, past, future } = useDocument.getState();
  const edits = future.at(-1);
  if (!document || !edits) return;
  useDocument.setState({
    document: { ...document, edits },
    past: [...past, document.edits],
    future: future.slice(0, -1),
  });
}
