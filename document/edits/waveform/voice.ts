import {
  loadRnnoise,
  RESAMPLING_SECONDS,
  voiceIn,
  WARM_UP_SECONDS,
} from '../../../dsp/restoration/rnnoise.ts';
import type { EditParameter } from '../kind.ts';
import type { WaveformKind } from './kind.ts';
import { joinedToNext, mixedIn, restoredSpan, restoringKind, restoringEdit } from './restoring.ts';
import type { RestoringEdit } from './restoring.ts';

/** Keeps speech and turns down everything else, by the RNNoise network. */
export interface VoiceEdit extends RestoringEdit {
  kind: 'voice';
  /** The share of the denoised sound, in percent. The rest is the sound as it was. */
  wet: number;
}

export const voiceEdit = restoringEdit<VoiceEdit>('voice', { wet: 100 });

const WET: EditParameter<VoiceEdit> = {
  key: 'wet',
  label: 'Wet share',
  help: 'How much of the denoised voice is heard. The rest is the sound as it was.',
  min: 0,
  max: 100,
  step: 1,
  unit: '%',
};

export const voice: WaveformKind<VoiceEdit> = {
  label: 'Denoise voice',
  load: loadRnnoise,
  ...restoringKind('voice denoise', WET),
  reads: (_, { sampleRate }, { start, end }) => [
    {
      start: start - Math.ceil((WARM_UP_SECONDS + RESAMPLING_SECONDS) * sampleRate),
      end: end + Math.ceil(RESAMPLING_SECONDS * sampleRate),
    },
  ],
  apply: (edit, input, span, channels) =>
    channels.map((channel) => {
      const wet = joinedToNext(span, restoredSpan(edit, input), input.sampleRate, (samples, from) =>
        voiceIn(input, channel, samples, from),
      );
      return mixedIn(edit, input, channel, span, wet, edit.wet / 100);
    }),
};
