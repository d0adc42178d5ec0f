import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { isSpectral, isTimeline, kindOf } from '../../document/edits/edit.ts';
import { planSteps, type Plan } from '../../document/steps/plan.ts';
import { referenceOf, type Reference } from '../../document/steps/reference.ts';
import { stepsOf } from '../../document/steps/steps.ts';
import type { SoundReader } from '../../dsp/sound.ts';
import { idOf } from './stamps.ts';

/** A document's source, under the id that its pieces are cached by. */
export function sourceReader(document: SoundDocument): SoundReader {
  return { ...readerOfSources(document), id: idOf(document.source) };
}

/** Remembers the answer for the latest document, and offers it to the next as a start. */
function forLatest<T>(
  make: (document: SoundDocument, last?: T) => T,
): (document: SoundDocument) => T {
  let latest: { document: SoundDocument; answer: T } | undefined;
  return (document) => {
    if (latest?.document !== document)
      latest = { document, answer: make(document, latest?.answer) };
    return latest.answer;
  };
}

export const planFor = forLatest<Plan>((document, previous) =>
  planSteps(sourceReader(document), stepsOf(document), { previous }),
);

/** What the result aims at. */
export const targetFor = forLatest<Reference>((document) =>
  referenceOf(sourceReader(document), document, planFor(document)),
);

/** The original takes only the edits that line it up with the result. */
export const originalFor = forLatest<Reference>((document, last) => {
  const settings = { ...document.settings, rebuild: 'everywhere' } as const;
  const edits = document.edits.filter(
    (edit) => isTimeline(edit) || (isSpectral(edit) && kindOf(edit).warp),
  );
  return referenceOf(sourceReader(document), { settings, edits }, last?.plan);
});
