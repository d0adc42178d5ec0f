import type { Command } from 'commander';
import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';

interface Additions {
  edits: Edit[];
  attachments?: SoundDocument['attachments'];
  warnings?: string[];
}

/** Flags that belong together, and the edits that they stand for. */
export interface EditFlagGroup<Flags> {
  addFlags(command: Command): void;
  /**
   * What to add to `document`, which holds the edits of the earlier groups.
   * Throws an `InputError` that names the flag if a value does not fit the sound.
   */
  additions(flags: Flags, document: SoundDocument): Additions | Promise<Additions>;
}
