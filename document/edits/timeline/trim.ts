import { InputError } from '../../../dsp/input-error.ts';
import type { EditBase } from '../kind.ts';
import type { TimelineKind } from './kind.ts';

/** Keeps a span of time, and drops what lies before and after it. */
export interface TrimEdit extends EditBase {
  kind: 'trim';
  startSeconds: number;
  endSeconds: number;
}

export const trim: TimelineKind<TrimEdit> = {
  label: 'Trim',
  parameters: [],
  check(edit, input) {
    if (trim.parts(edit, input).length === 0) throw new InputError('The trim leaves no sound.');
  },
  parts({ startSeconds, endSeconds }, { sampleRate, length }) {
    const start = Math.max(Math.round(startSeconds * sampleRate), 0);
    const end = Math.min(Math.round(endSeconds * sampleRate), length);
    return start < end ? [{ from: 'input', start, length: end - start }] : [];
  },
};
