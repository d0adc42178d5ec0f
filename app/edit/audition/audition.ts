import { denoiseEdit } from '../../../document/edits/denoise.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { shapeAfter } from '../../../document/edits/layout.ts';
import { boundsOf, type Region } from '../../../document/edits/region.ts';
import type { TimeSpan } from '../../../document/edits/times.ts';
import { shapeOf } from '../../../dsp/sound.ts';
import { extentsIn } from '../../pictures/edit-extent.ts';
import { pause, playExcerpt } from '../../playback/player.ts';
import { addEdit, asNewEdit, useDocument } from '../../stores/document.ts';
import { useEditList } from '../../stores/edit-list.ts';
import { notify } from '../../stores/notices.ts';
import { useTransport } from '../../stores/transport.ts';
import { changeTrial, endTrial, useTrial } from '../../stores/trial.ts';
import { useView } from '../../stores/view.ts';
import { hearRepair } from '../problems/hear.ts';
import { regionOf, selectedSeconds } from '../selection/selection.ts';

const CONTEXT_SECONDS = 1;
/** Of an edit that goes on for longer, this much is played from the playhead. */
const LONGEST_SECONDS = 10;

function withContext({ startSeconds, endSeconds }: TimeSpan, seconds = CONTEXT_SECONDS): TimeSpan {
  return {
    startSeconds: Math.max(startSeconds - seconds, 0),
    endSeconds: Math.min(endSeconds + seconds, useTransport.getState().durationSeconds),
  };
}

/** Plays all frequencies of the selection's time, from a second before it to a second after. */
export function playWithContext(): void {
  const span = selectedSeconds();
  if (span) playExcerpt(withContext(span), false);
}

/** The edit that is being tried, or else the one chosen in the list, or else the last. */
export function editInQuestion(): Edit | undefined {
  const edits = useDocument.getState().document?.edits ?? [];
  const { chosen } = useEditList.getState();
  return useTrial.getState().added ?? edits.find(({ id }) => id === chosen) ?? edits.at(-1);
}

/** Without an edit that changes the length, nothing lies where it did. */
function isComparable(edit: Edit): boolean {
  const { document } = useDocument.getState();
  if (!document) return false;
  const shape = shapeOf(document.source);
  if (edit.kind !== 'trim' && shapeAfter(shape, edit).length === shape.length) return true;
  notify(
    'info',
    'That edit changes the length of the sound. Switch it off in the list to compare.',
  );
  return false;
}

export function hearWithout(isOmitted: boolean): void {
  const edit = isOmitted ? editInQuestion() : undefined;
  const omitted = edit && isComparable(edit) ? edit : null;
  if (omitted !== useTrial.getState().omitted) changeTrial({ omitted });
}

export async function hearRemoved(): Promise<void> {
  const [edit, { document }] = [editInQuestion(), useDocument.getState()];
  if (!edit || !document || !isComparable(edit)) return;
  const edits = document.edits.includes(edit) ? document.edits : [...document.edits, edit];
  const span = withContext(extentsIn({ ...document, edits })(edit), 0.2);
  const { seconds } = useTransport.getState();
  if (span.endSeconds - span.startSeconds > LONGEST_SECONDS) {
    span.startSeconds = Math.max(
      Math.min(seconds, span.endSeconds - LONGEST_SECONDS),
      span.startSeconds,
    );
    span.endSeconds = span.startSeconds + LONGEST_SECONDS;
  }
  await hearRepair(edit, 'removed', span);
}

const TRIALS = {
  gain: (region, channel) => ({ kind: 'gain', enabled: true, channel, region, gainDb: -6 }),
  heal: (region, channel) => ({ kind: 'heal', enabled: true, channel, region, borrows: true }),
  denoise: denoiseEdit,
} satisfies Record<string, (region: Region, channel: number | null) => Edit>;

/** Loops the sound with an edit of the selection that is not made yet. */
export function beginTrial(kind: keyof typeof TRIALS): void {
  const region = regionOf();
  if (!region) return;
  const added = asNewEdit(TRIALS[kind](region, useView.getState().channel));
  useTransport.setState({ audition: 'result' });
  changeTrial({ added, omitted: null });
  // A denoise is judged on the sound around the noise that it learns from.
  playExcerpt(withContext(boundsOf(region), kind === 'denoise' ? 4 : CONTEXT_SECONDS), true);
}

export function adjustTrial(change: object): void {
  const { added } = useTrial.getState();
  if (added) changeTrial({ added: { ...added, ...change }, omitted: null });
}

export function cancelTrial(): void {
  pause();
  endTrial();
}

export function applyTrial(): void {
  const { added } = useTrial.getState();
  cancelTrial();
  if (added) addEdit(added);
}
