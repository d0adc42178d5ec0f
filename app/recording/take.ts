import { create } from 'zustand';
import { messageOf } from '../../dsp/input-error.ts';
import { openSound } from '../files/open.ts';
import { pause } from '../playback/player.ts';
import { notify } from '../stores/notices.ts';
import { openMicrophone, type Microphone } from './microphone.ts';
import { MOST_RECORDED_SECONDS, startRecorder, type RecordingProgress } from './recorder.ts';

interface TakeState extends RecordingProgress {
  stage: 'idle' | 'asking' | 'recording';
}

const IDLE: TakeState = { stage: 'idle', seconds: 0, peak: 0 };

/** The microphone recording that is to become a document. */
export const useTake = create<TakeState>(() => IDLE);

let end: ((keep: boolean) => void) | undefined;

/** Stops recording. With `keep`, the recording opens. */
export function endTake(keep: boolean): void {
  end?.(keep);
}

/** Records until `endTake`, and releases the microphone whatever happens. */
export async function recordTake(): Promise<void> {
  if (useTake.getState().stage !== 'idle') return;
  pause();
  useTake.setState({ stage: 'asking' });
  const ended = new Promise<boolean>((resolve) => (end = resolve));
  void ended.then(() => useTake.setState(IDLE));
  const finish = end as (keep: boolean) => void;
  const context = new AudioContext();
  let microphone: Microphone | undefined;

  function stopBecause(cause: string): void {
    notify('warning', `${cause} What was recorded is kept.`);
    finish(true);
  }

  try {
    microphone = await openMicrophone(context, () => stopBecause('The microphone was unplugged.'));
    const recorder = await startRecorder(microphone.node, (progress) => {
      if (useTake.getState().stage === 'idle') return;
      useTake.setState({ ...progress, stage: 'recording' });
      if (progress.seconds >= MOST_RECORDED_SECONDS)
        stopBecause('The recording reached its limit.');
    });
    if (await ended) {
      const sound = await recorder.finish();
      void openSound('Recording', async () => ({ sound, warnings: [] }));
    }
  } catch (thrown) {
    notify('error', messageOf(thrown));
    finish(false);
  } finally {
    microphone?.release();
    void context.close();
  }
}
