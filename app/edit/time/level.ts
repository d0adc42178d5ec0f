import { amplifyEdit } from '../../../document/edits/waveform/amplify.ts';
import { fadeEdit, type FadeEdit } from '../../../document/edits/waveform/fade.ts';
import { loudnessEdit } from '../../../document/edits/waveform/loudness.ts';
import { normalizeEdit } from '../../../document/edits/waveform/normalize.ts';
import { addEdit, useDocument } from '../../stores/document.ts';
import { useView } from '../../stores/view.ts';
import { selectedSeconds, soundBounds } from '../selection/selection.ts';
import { useTimeOptions } from './options.ts';

/** Fades over the selected time, or else at the start or the end of the sound. */
export function fade(direction: FadeEdit['direction']): void {
  const { fadeSeconds, curve } = useTimeOptions.getState();
  const { endSeconds } = soundBounds();
  const seconds = Math.min(fadeSeconds, endSeconds);
  const atEnd =
    direction === 'in'
      ? { startSeconds: 0, endSeconds: seconds }
      : { startSeconds: endSeconds - seconds, endSeconds };
  const { channel } = useView.getState();
  addEdit({ ...fadeEdit(direction, selectedSeconds() ?? atEnd, curve), channel });
}

/** Changes the level of the selected time, or else of the whole sound. */
export function amplify(): void {
  const { channel } = useView.getState();
  addEdit({ ...amplifyEdit(useTimeOptions.getState().gainDb, selectedSeconds()), channel });
}

export function normalizePeak(): void {
  addEdit(normalizeEdit(useTimeOptions.getState().peakDb));
}

export function normalizeLoudness(): void {
  const { targetLufs, ceilingDb } = useTimeOptions.getState();
  addEdit(
    loudnessEdit(targetLufs, ceilingDb, useDocument.getState().document?.metadata?.channelMask),
  );
}
