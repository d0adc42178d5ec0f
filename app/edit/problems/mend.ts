import { shapeOfResult } from '../../../document/document.ts';
import { activeEdits, type Edit } from '../../../document/edits/edit.ts';
import { boundsOf } from '../../../document/edits/region.ts';
import type { TimeSpan } from '../../../document/edits/times.ts';
import { healOfDropout } from '../../../document/problems/dropouts.ts';
import type { Problem, ProblemKind } from '../../../document/problems/problem.ts';
import type { SoundShape } from '../../../dsp/sound.ts';
import { adjust, endAdjustment, useDocument } from '../../stores/document.ts';
import { notify } from '../../stores/notices.ts';
import { addRepair, REPAIRS } from './repairs.ts';
import { useProblems } from './store.ts';

const MENDED_BY = {
  click: 'declick',
  dropout: 'heal',
  clipping: 'declip',
  hum: 'dehum',
} as const;
/** A repair changes nothing outside its span, and a click's tail runs on for a few samples. */
const SPARE_SAMPLES = 4;
/** Each dropout is an entry in the edit list, and so many are added at once. */
const MOST_HEALS = 200;

/** The edit that mends one problem and no other. */
export function editMending(problem: Problem, { sampleRate, length }: SoundShape): Edit {
  const kind = MENDED_BY[problem.kind];
  if (kind === 'heal') return healOfDropout(problem, sampleRate);
  const endSeconds = Math.min(problem.endSeconds + SPARE_SAMPLES / sampleRate, length / sampleRate);
  return REPAIRS[kind].edit({ startSeconds: problem.startSeconds, endSeconds }, problem.channel);
}

function timesOf(edit: Edit): TimeSpan | null {
  if ('span' in edit) return edit.span;
  return edit.kind === 'heal' ? boundsOf(edit.region) : null;
}

/** For each problem, the edit that has mended it since the search, so that undo brings it back. */
export function mendersOf(
  problems: readonly Problem[],
  edits: readonly Edit[],
  searched: readonly Edit[],
): (Edit | undefined)[] {
  const known = new Set(searched.map(({ id }) => id));
  const added = activeEdits(edits)
    .filter(({ id }) => !known.has(id))
    .map((edit) => ({ edit, times: timesOf(edit) }));
  return problems.map(({ kind, channel, startSeconds, endSeconds }) => {
    const middle = (startSeconds + endSeconds) / 2;
    const half = (endSeconds - startSeconds) / 2.01;
    return added.find(
      ({ edit, times }) =>
        edit.kind === MENDED_BY[kind] &&
        (edit.channel === null || edit.channel === channel) &&
        (!times || (times.startSeconds <= middle - half && times.endSeconds >= middle + half)),
    )?.edit;
  });
}

/** Mends every open problem of some kinds, as one step to undo. */
export function mendKinds(kinds: readonly ProblemKind[]): void {
  const { document } = useDocument.getState();
  const { problems, searched } = useProblems.getState();
  if (!document || !problems) return;
  const menders = mendersOf(problems, document.edits, searched);
  const open = problems.filter((_, index) => !menders[index]);
  const edits = kinds.flatMap((kind): Edit[] => {
    const own = open.filter((problem) => problem.kind === kind);
    const mender = MENDED_BY[kind];
    if (mender !== 'heal') return own.length > 0 ? [REPAIRS[mender].edit(null, null)] : [];
    if (own.length > MOST_HEALS) {
      notify(
        'info',
        `The first ${MOST_HEALS} dropouts are healed. Press Repair again for the next ones.`,
      );
    }
    return own.slice(0, MOST_HEALS).map((problem) => editMending(problem, shapeOfResult(document)));
  });
  endAdjustment();
  for (const edit of edits) adjust(() => addRepair(edit));
  endAdjustment();
}
