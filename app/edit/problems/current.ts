import { shapeOfResult } from '../../../document/document.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import type { Problem } from '../../../document/problems/problem.ts';
import { seek } from '../../playback/player.ts';
import { useDocument } from '../../stores/document.ts';
import { setViewport, useView, withViewHeld } from '../../stores/view.ts';
import { hearRepair, type Version } from './hear.ts';
import { editMending, mendersOf } from './mend.ts';
import { addRepair } from './repairs.ts';
import { useProblems } from './store.ts';

/** A problem is heard with this much of the sound on each side, and for no longer than this. */
const AROUND_SECONDS = 0.6;
const LONGEST_SECONDS = 6;
/** A wider view narrows to this as the user steps to a short problem. */
const WIDEST_VIEW_SECONDS = 8;

function bringIntoView({ startSeconds, endSeconds }: Problem): void {
  const view = useView.getState().viewport;
  const shown = view.endSeconds - view.startSeconds;
  const seconds = Math.min(shown, Math.max(WIDEST_VIEW_SECONDS, 2 * (endSeconds - startSeconds)));
  const isInView = endSeconds > view.startSeconds && startSeconds < view.endSeconds;
  if (isInView && seconds === shown) return;
  const start = (startSeconds + endSeconds - seconds) / 2;
  setViewport({ startSeconds: start, endSeconds: start + seconds });
}

/** Makes a problem the current one, shows it, and puts the playhead just before it. */
export function goToProblem(index: number): void {
  const { problems } = useProblems.getState();
  if (!problems?.length) return;
  const current = Math.min(Math.max(index, 0), problems.length - 1);
  useProblems.setState({ current });
  withViewHeld(() => seek(Math.max(problems[current].startSeconds - AROUND_SECONDS, 0)));
  bringIntoView(problems[current]);
}

export function stepThroughProblems(by: number): void {
  goToProblem(useProblems.getState().current + by);
}

/** The current problem, and the edit that has mended it or would. */
function currentRepair(): { problem: Problem; edit: Edit; isMended: boolean } | null {
  const { document } = useDocument.getState();
  if (useProblems.getState().current < 0) goToProblem(0);
  const { problems, current, searched } = useProblems.getState();
  const problem = problems?.[current];
  if (!document || !problem) return null;
  const [mender] = mendersOf([problem], document.edits, searched);
  return {
    problem,
    edit: mender ?? editMending(problem, shapeOfResult(document)),
    isMended: !!mender,
  };
}

export function hearCurrent(version: Version): void {
  const repair = currentRepair();
  if (!repair) return;
  const startSeconds = repair.problem.startSeconds - AROUND_SECONDS;
  const endSeconds = Math.min(
    repair.problem.endSeconds + AROUND_SECONDS,
    startSeconds + LONGEST_SECONDS,
  );
  void hearRepair(repair.edit, version, { startSeconds, endSeconds });
}

/** Mends the current problem, and goes on to the next. */
export function mendCurrent(): void {
  const repair = currentRepair();
  if (repair && (repair.isMended || addRepair(repair.edit))) stepThroughProblems(1);
}
