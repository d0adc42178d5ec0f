import { InputError } from '../../../dsp/input-error.ts';
import type { EditBase } from '../kind.ts';
import { checkSpan, samplesIn, type TimeSpan } from '../times.ts';
import { inputPart, type TimelineKind } from './kind.ts';

/** Keeps a span of time, and drops what lies before and after it. */
export interface TrimEdit extends EditBase, TimeSpan {
  kind: 'trim';
}

/** Drops a span of time, and joins what lies before and after it. */
export interface DeleteEdit extends EditBase, TimeSpan {
  kind: 'delete';
}

export function trimEdit({ startSeconds, endSeconds }: TimeSpan): TrimEdit {
  return { kind: 'trim', enabled: true, channel: null, startSeconds, endSeconds };
}

export function deleteEdit({ startSeconds, endSeconds }: TimeSpan): DeleteEdit {
  return { kind: 'delete', enabled: true, channel: null, startSeconds, endSeconds };
}

export const trim: TimelineKind<TrimEdit> = {
  label: 'Trim',
  parameters: [],
  check: (edit, input) => checkSpan('trim', edit, input),
  parts(edit, input) {
    const { start, end } = samplesIn(edit, input);
    return inputPart(start, end);
  },
};

export const deletion: TimelineKind<DeleteEdit> = {
  label: 'Delete',
  parameters: [],
  check(edit, input) {
    checkSpan('deletion', edit, input);
    if (deletion.parts(edit, input).length > 0) return;
    throw new InputError('The deletion would leave no sound. Choose a shorter span.');
  },
  parts(edit, input) {
    const { start, end } = samplesIn(edit, input);
    if (start >= end) return inputPart(0, input.length);
    return [...inputPart(0, start), ...inputPart(end, input.length)];
  },
};
