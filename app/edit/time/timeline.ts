import { deleteEdit, trimEdit } from '../../../document/edits/timeline/cut.ts';
import { pasteEdit, silenceEdit } from '../../../document/edits/timeline/insert.ts';
import { samplesIn } from '../../../document/edits/times.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { excerptOf, shapeOf, type Sound } from '../../../dsp/sound.ts';
import { settledResult } from '../../engine/rebuild.ts';
import { storeSound } from '../../engine/store-sound.ts';
import { seek } from '../../playback/player.ts';
import { addEdit, addEditWithSound, useDocument } from '../../stores/document.ts';
import { dismiss, notify, useNotices } from '../../stores/notices.ts';
import { useResult } from '../../stores/result.ts';
import { useTransport, type TimeRange } from '../../stores/transport.ts';
import { select, selectedSeconds, soundBounds } from '../selection/selection.ts';
import { warn, withdrawWarning } from '../selection/warn.ts';
import { useTimeOptions } from './options.ts';

const WAITING = 'The selected time is copied as soon as the rebuild has finished.';

/** Samples, so that they outlast further edits and can go into another document. */
let clipboard: Promise<Sound | null> = Promise.resolve(null);

/** The selection's time. Without one, tells the user and gives null. */
function timeTo(verb: string): TimeRange | null {
  const span = selectedSeconds();
  if (span) withdrawWarning();
  else warn(`Nothing is selected. Select the time to ${verb} first.`);
  return span;
}

function playhead(): number {
  return Math.min(useTransport.getState().seconds, soundBounds().endSeconds);
}

/** Selects what has just been inserted, so that it can be seen, heard and faded. */
function showInserted(startSeconds: number, seconds: number): void {
  select({ form: 'rectangle', ...soundBounds(), startSeconds, endSeconds: startSeconds + seconds });
  if (!useTransport.getState().playing) seek(startSeconds + seconds);
}

function remove(span: TimeRange): void {
  if (addEdit(deleteEdit(span)) && !useTransport.getState().playing) seek(span.startSeconds);
}

export function trimToSelection(): void {
  const span = timeTo('keep');
  if (span) addEdit(trimEdit(span));
}

export function deleteTime(): void {
  const span = timeTo('delete');
  if (span) remove(span);
}

export function insertSilence(): void {
  const [at, { silenceSeconds }] = [playhead(), useTimeOptions.getState()];
  if (addEdit(silenceEdit(at, silenceSeconds))) showInserted(at, silenceSeconds);
}

/** A span of the settled result. Null, after a message, if that cannot be had. */
async function takeResult(span: TimeRange): Promise<Sound | null> {
  const { document } = useDocument.getState();
  if (useResult.getState().status !== 'settled') notify('info', WAITING);
  try {
    const result = await settledResult();
    if (useDocument.getState().document !== document) {
      warn('The sound changed before it could be copied, so nothing was copied or cut.');
      return null;
    }
    const { sampleRate, channels } = excerptOf(result, samplesIn(span, shapeOf(result)));
    if (channels[0].length > 0) return { sampleRate, channels };
    warn('The selection is shorter than one sample, so nothing was copied or cut.');
  } catch (thrown) {
    notify('error', `Nothing was copied or cut. ${messageOf(thrown)}`);
  } finally {
    const notice = useNotices.getState().notices.find(({ text }) => text === WAITING);
    if (notice) dismiss(notice.id);
  }
  return null;
}

/** A copy that fails leaves the clipboard as it was. */
async function copy(span: TimeRange): Promise<boolean> {
  const [earlier, taken] = [clipboard, takeResult(span)];
  clipboard = taken.then((sound) => sound ?? earlier);
  return (await taken) !== null;
}

export async function copyTime(): Promise<void> {
  const span = timeTo('copy');
  if (span) await copy(span);
}

export async function cutTime(): Promise<void> {
  const span = timeTo('cut');
  if (span && (await copy(span))) remove(span);
}

export async function pasteTime(): Promise<void> {
  const source = useDocument.getState().document?.source;
  const sound = await clipboard;
  if (!sound) return warn('No time has been copied. Select some, and use Copy time or Cut time.');
  await storeSound(sound);
  if (!source || useDocument.getState().document?.source !== source) return;
  const at = playhead();
  if (!addEditWithSound(sound, 'Pasted sound', (name) => pasteEdit(at, name, sound))) return;
  showInserted(at, shapeOf(sound).length / sound.sampleRate);
  if (sound.sampleRate !== source.sampleRate || sound.channels.length !== source.channels.length) {
    notify('info', 'The pasted sound was converted to this sound’s sample rate and channels.');
  }
}
