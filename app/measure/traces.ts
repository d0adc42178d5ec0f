import { create } from 'zustand';
import type { SoundDocument } from '../../document/document.ts';
import { warpOf } from '../../document/edits/layout.ts';
import { readerOf, type SoundReader } from '../../dsp/sound.ts';
import { hasSoundMoved, originalBeside } from '../edit/time/places.ts';
import { originWithoutSound } from '../engine/no-original.ts';
import { useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';

/** The sounds that are measured. Each stays the same object for as long as it is the same sound. */
interface Traces {
  /** With the result's cuts and insertions. Null where a document began without sound. */
  original: SoundReader | null;
  /** Its samples change in place, as `useResult`'s revision tells. */
  result: SoundReader | null;
  /** How many times longer the result is than the original. */
  stretch: number;
}

function originalOf(document: SoundDocument | null): Omit<Traces, 'result'> {
  if (!document || originWithoutSound(document)) return { original: null, stretch: 1 };
  return { original: originalBeside(document), stretch: warpOf(document.edits).time };
}

function resultNow(): SoundReader | null {
  const { sound } = useResult.getState();
  return sound && readerOf(sound);
}

export const useTraces = create<Traces>(() => ({
  ...originalOf(useDocument.getState().document),
  result: resultNow(),
}));

useDocument.subscribe(({ document }, { document: before }) => {
  const isSame = document && document.source === before?.source && !hasSoundMoved(before, document);
  if (!isSame) useTraces.setState(originalOf(document));
});

useResult.subscribe(({ sound }, before) => {
  if (sound !== before.sound) useTraces.setState({ result: resultNow() });
});
