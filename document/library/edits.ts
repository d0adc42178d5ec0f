import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import { EDIT_KINDS, type Edit } from '../edits/edit.ts';
import { edit as editSchema } from '../project/edit-schema.ts';
import { prepareEdits } from '../steps/compute.ts';

/** The same edits, each of a known kind, and enabled unless it says otherwise. */
function knownEdits(edits: readonly Edit[]): Edit[] {
  if (!Array.isArray(edits)) throw new InputError('The edits must be an array.');
  return edits.map((edit) => {
    if (Object.hasOwn(EDIT_KINDS, edit?.kind)) return { ...edit, enabled: edit.enabled ?? true };
    const kinds = Object.keys(EDIT_KINDS).join(', ');
    throw new InputError(`There is no edit of the kind ${edit?.kind}. The kinds are ${kinds}.`);
  });
}

/** The paths of the fields that an edit needs and that have no value. */
function missingFields(edit: Edit): string[] {
  const { issues = [] } = v.safeParse(editSchema, edit);
  const missing = issues.filter(({ input }) => input === undefined || input === null);
  return missing.flatMap((issue) => v.getDotPath(issue) ?? []);
}

/**
 * JavaScript can leave out what the types demand, and such an edit would do nothing without a word.
 * A missing field becomes null where it may be, as `channel` and `span` may, and is refused otherwise.
 */
export function completeEdits(edits: readonly Edit[]): Edit[] {
  return knownEdits(edits).map((edit, index) => {
    const own = missingFields(edit).filter((path) => !path.includes('.'));
    const filled = { ...edit, ...Object.fromEntries(own.map((name) => [name, null])) };
    const missing = edit.enabled ? missingFields(filled) : [];
    if (missing.length === 0) return filled;
    const names = missing.slice(0, 8).join(', ');
    throw new InputError(
      `Edit ${index + 1}, of the kind ${edit.kind}, needs a value for ${names}.`,
    );
  });
}

/** Loads what some edits need before `render` can make them, which is the network of `voice`. */
export async function prepare(edits: readonly Edit[]): Promise<void> {
  await prepareEdits(knownEdits(edits));
}
