import { readerOfSources, type SoundDocument } from '../../../document/document.ts';
import { activeEdits, isTimeline } from '../../../document/edits/edit.ts';
import { warpOf } from '../../../document/edits/layout.ts';
import { alignedOriginal } from '../../../document/edits/timeline/time-map.ts';
import type { SoundReader } from '../../../dsp/sound.ts';

function layoutText({ edits }: SoundDocument): string {
  const cuts = activeEdits(edits).filter(isTimeline);
  return JSON.stringify([warpOf(edits), cuts.map((cut) => ({ ...cut, name: null, solo: null }))]);
}

/** Whether a change may have put the sound at other times or frequencies. */
export function hasSoundMoved(before: SoundDocument, after: SoundDocument): boolean {
  return before.edits !== after.edits && layoutText(before) !== layoutText(after);
}

/** The original as it is played: with the result's cuts and insertions, and no other edit. */
export function originalBeside(document: SoundDocument): SoundReader {
  return alignedOriginal(readerOfSources(document), document.edits);
}
