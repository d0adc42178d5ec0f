import { shapeOfResult } from '../../../document/document.ts';
import type { Edit } from '../../../document/edits/edit.ts';
import { samplesIn, type TimeSpan } from '../../../document/edits/times.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { differenceOf } from '../../../dsp/playback/difference.ts';
import { readerOf, type SoundReader } from '../../../dsp/sound.ts';
import { renderAside } from '../../engine/render-aside.ts';
import { Deck } from '../../playback/deck.ts';
import { useDocument } from '../../stores/document.ts';
import { notify } from '../../stores/notices.ts';
import { listeningGain, useTransport } from '../../stores/transport.ts';
import { placeOfRepair } from './repairs.ts';

export type Version = 'before' | 'after' | 'removed';

const USUAL_SECONDS = 6;

const deck = new Deck();
let hearing = new AbortController();

/** From the playhead, if that lies in what the repair covers, or else from the start of that. */
function usualSpan(edit: Edit, soundSeconds: number): TimeSpan {
  const covered = ('span' in edit && edit.span) || { startSeconds: 0, endSeconds: soundSeconds };
  const { seconds } = useTransport.getState();
  const isInside = seconds >= covered.startSeconds && seconds < covered.endSeconds - 0.5;
  const startSeconds = isInside ? seconds : covered.startSeconds;
  return { startSeconds, endSeconds: Math.min(startSeconds + USUAL_SECONDS, covered.endSeconds) };
}

/** Plays some of the sound without a repair, with it, or the difference. It need not be made yet. */
export async function hearRepair(edit: Edit, version: Version, times?: TimeSpan): Promise<void> {
  const { document } = useDocument.getState();
  if (!document) return;
  hearing.abort();
  const { signal } = (hearing = new AbortController());
  const shape = shapeOfResult(document);
  const span = samplesIn(times ?? usualSpan(edit, shape.length / shape.sampleRate), shape);
  const without = document.edits.filter((other) => other !== edit);
  const within = document.edits.includes(edit)
    ? document.edits
    : without.toSpliced(placeOfRepair(without, edit), 0, edit);
  // A phase that is rebuilt twice differs everywhere, and would drown what the repair changes.
  const settings = { ...document.settings, rebuild: 'needed' } as const;
  const heard = async (edits: readonly Edit[]): Promise<SoundReader> =>
    readerOf(await renderAside({ ...document, settings, edits }, signal, undefined, span));
  try {
    const reader =
      version === 'removed'
        ? differenceOf(await heard(without), await heard(within))
        : await heard(version === 'before' ? without : within);
    signal.throwIfAborted();
    deck.setVoices([{ reader }]);
    deck.setGain(listeningGain());
    deck.setSpeed(useTransport.getState().speed);
    deck.play(0);
  } catch (thrown) {
    if (!signal.aborted) notify('error', `The repair could not be played. ${messageOf(thrown)}`);
  }
}
