import { create } from 'zustand';
import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { useDocument } from './document.ts';

/** What is heard in place of the document. It is never saved, exported or undone. */
interface Trial {
  /** An edit that is being tried before it is made. */
  added: Edit | null;
  /** The edit, one of the document's or the one that is tried, that is left out for the moment. */
  omitted: Edit | null;
  /** The edits that it was begun on. After any others its times would mean something else. */
  of: readonly Edit[] | undefined;
}

export const useTrial = create<Trial>(() => ({ added: null, omitted: null, of: undefined }));

export function changeTrial(change: Partial<Omit<Trial, 'of'>>): void {
  useTrial.setState({ ...change, of: useDocument.getState().document?.edits });
}

export function endTrial(): void {
  const { added, omitted } = useTrial.getState();
  if (added ?? omitted) useTrial.setState({ added: null, omitted: null });
}

/** The document as it is to be heard now. */
export function heard(document: SoundDocument): SoundDocument {
  const { added, omitted } = useTrial.getState();
  if ((!added && !omitted) || useTrial.getState().of !== document.edits) return document;
  const edits = added ? [...document.edits, added] : document.edits;
  return { ...document, edits: edits.filter((edit) => edit !== omitted) };
}

useDocument.subscribe(({ document }) => {
  if (document?.edits !== useTrial.getState().of) endTrial();
});
