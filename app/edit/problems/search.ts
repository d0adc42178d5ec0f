import type { SoundDocument } from '../../../document/document.ts';
import { activeEdits } from '../../../document/edits/edit.ts';
import {
  concludeProblems,
  problemMargin,
  spansToMeasure,
  type Measurements,
} from '../../../document/problems/find.ts';
import type { Problem } from '../../../document/problems/problem.ts';
import { allChannels, tracksUnder } from '../../../document/steps/piece.ts';
import { planSteps } from '../../../document/steps/plan.ts';
import { stepsKeepingPhase } from '../../../document/steps/steps.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { widen } from '../../../dsp/spans.ts';
import { fetchInput, withSource } from '../../engine/pieces.ts';
import { sourceReader } from '../../engine/plans.ts';
import { blockPool } from '../../engine/pools.ts';
import { useDocument } from '../../stores/document.ts';
import { notify } from '../../stores/notices.ts';
import { beginSearch, stopSearch, useProblems } from './store.ts';

/** Searches the sound as its edits leave it. What Lab's rebuilding does to the phase is no fault. */
async function problemsOf(document: SoundDocument, signal: AbortSignal): Promise<Problem[]> {
  const stage = planSteps(sourceReader(document), stepsKeepingPhase(document)).result;
  const { shape } = stage;
  const spans = spansToMeasure(shape);
  const measured: Measurements[] = [];
  const waiting = spans.entries();
  let done = 0;

  async function work(): Promise<void> {
    for (const [index, span] of waiting) {
      const tracks = tracksUnder(stage, [widen(span, problemMargin(shape))], allChannels(shape));
      const gather = await fetchInput(document, stage, tracks, signal);
      const task = { span, input: gather() };
      measured[index] = await withSource(document, tracks, (source) =>
        blockPool.run({ name: 'problems', source, task }, signal),
      );
      useProblems.setState({ progress: ++done / spans.length });
    }
  }
  await Promise.all(Array.from({ length: blockPool.size }, work));
  signal.throwIfAborted();
  return concludeProblems(measured, shape);
}

export async function searchForProblems(): Promise<void> {
  const { document } = useDocument.getState();
  if (!document) return;
  const signal = beginSearch();
  try {
    const problems = await problemsOf(document, signal);
    useProblems.setState({ progress: null, problems, searched: activeEdits(document.edits) });
  } catch (thrown) {
    if (signal.aborted) return;
    stopSearch();
    notify('error', `The search for problems failed. ${messageOf(thrown)}`);
  }
}
