import { create } from 'zustand';
import { checkDocument } from '../../document/check-document.ts';
import type { Recipe, SoundDocument } from '../../document/document.ts';
import { isSpectral, type Edit } from '../../document/edits/edit.ts';
import { newEditId, withIds } from '../../document/edits/ids.ts';
import * as retime from '../../document/edits/timeline/retime.ts';
import { optionalPartsOf } from '../../document/project/manifest.ts';
import { InputError } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, isRepair, type Settings } from '../../document/settings.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { transformOf } from '../../dsp/transform/settings.ts';
import { transformForNewEdit } from '../pictures/resolution.ts';
import { layerForNewEdit } from './chosen-layer.ts';
import { notify, withdrawOffersForDocument } from './notices.ts';

type Undoable = Pick<SoundDocument, 'settings' | 'edits' | 'markers'>;

interface DocumentState {
  name: string;
  /** Null only until the first sound has loaded. Each of its edits has an id. */
  document: SoundDocument | null;
  /** Earlier and undone recipes. They share their edits, so history costs next to nothing. */
  past: Undoable[];
  future: Undoable[];
}

export const useDocument = create<DocumentState>(() => ({
  name: '',
  document: null,
  past: [],
  future: [],
}));

/** How many of the edits that a document opens with can be undone. */
const MOST_REOPENED_STEPS = 200;

/** The edits that got their ids last. Counting on from them, no id returns after an undo. */
let newest: readonly Edit[] = [];

/** In Repair, a spectral edit takes the transform in use, and from then on keeps it. */
function withTransforms({ settings, edits }: Recipe): readonly Edit[] {
  const lacksOne = (edit: Edit): boolean => isSpectral(edit) && !edit.transform;
  if (!isRepair(settings) || !edits.some(lacksOne)) return edits;
  const transform = transformOf(settings);
  return edits.map((edit) => (lacksOne(edit) ? { ...edit, transform } : edit));
}

export function openDocument(
  name: string,
  source: Sound,
  parts: Partial<Omit<SoundDocument, 'source'>> = {},
): void {
  const { settings = DEFAULT_SETTINGS, attachments, markers } = parts;
  const edits = (newest = withTransforms({ settings, edits: withIds(parts.edits ?? []) }));
  // An array or a picture is the sound that was opened, and no step of the user's.
  const opened = edits[0]?.kind === 'array' || edits[0]?.kind === 'picture' ? 1 : 0;
  const counts = [...edits.keys()].slice(opened).slice(-MOST_REOPENED_STEPS);
  const past = counts.map((count) => ({ settings, markers, edits: edits.slice(0, count) }));
  const document = { ...optionalPartsOf(parts), source, attachments, settings, edits };
  withdrawOffersForDocument();
  useDocument.setState({ name, document, past, future: [] });
}

function recipeOf({ settings, edits, markers }: Undoable): Undoable {
  return { settings, edits, markers };
}

type Change = (document: SoundDocument) => Partial<Omit<SoundDocument, 'source'>>;

/** Makes a change as one step to undo, or says why it cannot and leaves the document alone. */
function commit(change: Change): boolean {
  const { document, past } = useDocument.getState();
  if (!document) return false;
  let changed: SoundDocument;
  try {
    changed = { ...document, ...change(document) };
    changed.edits = withTransforms(changed);
    checkDocument(changed);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    notify('error', `That change was not made. ${thrown.message}`);
    return false;
  }
  useDocument.setState({ document: changed, past: [...past, recipeOf(document)], future: [] });
  return true;
}

/** A new edit goes on the chosen layer. In Repair it is made with the transform that the user sees. */
export function asNewEdit(edit: Edit): Edit {
  const { document } = useDocument.getState();
  if (!document) return edit;
  const layer = layerForNewEdit(document.edits, edit);
  const isAsSeen = isRepair(document.settings) && isSpectral(edit) && !edit.transform;
  return {
    ...edit,
    ...(layer && { layer }),
    ...(isAsSeen && { transform: transformForNewEdit(document, edit) }),
  };
}

function withNewId(edit: Edit, edits: readonly Edit[]): Edit {
  newest = [{ ...asNewEdit(edit), id: newEditId([...edits, ...newest]) }];
  return newest[0];
}

/** False if the edit was refused, as for every change here. The user has then been told why. */
export function addEdit(edit: Edit): boolean {
  return commit(({ edits }) => ({ edits: [...edits, withNewId(edit, edits)] }));
}

/** Adds several edits as one step to undo. */
export function addEdits(added: readonly Edit[]): boolean {
  return commit(({ edits }) => ({
    edits: added.reduce((all, edit) => [...all, withNewId(edit, all)], edits),
  }));
}

/** Adds an edit that names a further sound. The sound stays attached, for undo and redo. */
export function addEditWithSound(
  sound: Sound,
  wishedName: string,
  editFor: (attachment: string) => Edit,
): boolean {
  return commit(({ edits, attachments = {} }) => {
    const taken = (name: string): boolean => name in attachments && attachments[name] !== sound;
    let name = wishedName;
    for (let count = 2; taken(name); count++) name = `${wishedName} (${count})`;
    return {
      attachments: { ...attachments, [name]: sound },
      edits: [...edits, withNewId(editFor(name), edits)],
    };
  });
}

/** Adds an edit whose times are the result's, at an earlier place in the list. */
export function insertEdit(edit: Edit, index: number): boolean {
  return commit(({ source, edits }) => ({
    edits: retime.moveEdit(
      shapeOf(source),
      [...edits, withNewId(edit, edits)],
      edits.length,
      index,
    ),
  }));
}

function placeInList(edit: Edit): number {
  return useDocument.getState().document?.edits.indexOf(edit) ?? -1;
}

/** Puts another edit in one's place, under its id and name, or with null deletes it. */
export function replaceEdit(old: Edit, replacement: Edit | null): boolean {
  const index = placeInList(old);
  if (index < 0) return false;
  const { id, name, solo, transform, layer } = old;
  const kept = {
    ...(name && { name }),
    ...(layer && { layer }),
    ...(solo && { solo }),
    ...(transform && { transform }),
  };
  return commit(({ source, edits }) => ({
    edits: replacement
      ? retime.replaceEdit(shapeOf(source), edits, index, { ...kept, ...replacement, id })
      : retime.removeEdit(shapeOf(source), edits, index),
  }));
}

/** Gives an edit another place in the order in which they apply. */
export function moveEdit(edit: Edit, to: number): boolean {
  const from = placeInList(edit);
  if (from < 0 || from === to) return false;
  return commit(({ source, edits }) => ({
    edits: retime.moveEdit(shapeOf(source), edits, from, to),
  }));
}

export function setMarkers(markers: SoundDocument['markers']): boolean {
  return commit(() => ({ markers }));
}

export function changeSettings(change: Partial<Settings>): boolean {
  return commit(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** The document that the adjustment in progress has left. */
let adjusted: SoundDocument | null = null;

/** Makes a change. All that are made this way up to `endAdjustment` are one step to undo. */
export function adjust(change: () => boolean): void {
  const { document, past } = useDocument.getState();
  if (!change()) return;
  if (document === adjusted) useDocument.setState({ past });
  adjusted = useDocument.getState().document;
}

export function endAdjustment(): void {
  adjusted = null;
}

export function undo(): void {
  const { document, past, future } = useDocument.getState();
  const recipe = past.at(-1);
  if (!document || !recipe) return;
  useDocument.setState({
    document: { ...document, ...recipe },
    past: past.slice(0, -1),
    future: [...future, recipeOf(document)],
  });
}

export function redo(): void {
  const { document, past, future } = useDocument.getState();
  const recipe = future.at(-1);
  if (!document || !recipe) return;
  useDocument.setState({
    document: { ...document, ...recipe },
    past: [...past, recipeOf(document)],
    future: future.slice(0, -1),
  });
}
