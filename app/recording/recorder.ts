import { peakOf } from '../../formats/audio/clipping.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { RECORDER_PROCESSOR, type RecordedPiece } from '../../workers/recorder-messages.ts';
import workletUrl from '../../workers/recorder.worklet.ts?worker&url';

/** Well within the size limit at any sample rate. */
export const MOST_RECORDED_SECONDS = 15 * 60;

export interface RecordingProgress {
  seconds: number;
  /** The largest sample since the last report. */
  peak: number;
}

export interface Recorder {
  /** Call it before closing the context. Throws an `InputError` if nothing was recorded. */
  finish(): Promise<Sound>;
}

/** Records a node's output in mono, sample for sample, up to `MOST_RECORDED_SECONDS`. */
export async function startRecorder(
  source: AudioNode,
  onProgress: (progress: RecordingProgress) => void,
): Promise<Recorder> {
  const { context } = source;
  const { sampleRate } = context;
  await context.audioWorklet.addModule(workletUrl);
  const node = new AudioWorkletNode(context, RECORDER_PROCESSOR, {
    numberOfOutputs: 0,
    channelCount: 1,
    channelCountMode: 'explicit',
  });

  const pieces: Float32Array[] = [];
  let length = 0;
  const ended = new Promise<void>((resolve) => {
    node.port.onmessage = ({ data: { samples, isLast } }: MessageEvent<RecordedPiece>) => {
      if (isLast) resolve();
      if (length >= MOST_RECORDED_SECONDS * sampleRate) return;
      pieces.push(samples);
      length += samples.length;
      if (!isLast) onProgress({ seconds: length / sampleRate, peak: peakOf(samples) });
    };
  });
  source.connect(node);

  return {
    async finish() {
      node.port.postMessage(null);
      await ended;
      if (length === 0) throw new InputError('Nothing was recorded. Record for a little longer.');
      const joined = new Float32Array(length);
      let at = 0;
      for (const piece of pieces) {
        joined.set(piece, at);
        at += piece.length;
      }
      return { sampleRate, channels: [joined] };
    },
  };
}
