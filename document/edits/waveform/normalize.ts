import { fromDb } from '../../../dsp/decibels.ts';
import { samplePeak } from '../../../dsp/metrics/peak.ts';
import { readSpan } from '../../../dsp/sound.ts';
import type { EditBase } from '../kind.ts';
import type { WaveformKind } from './kind.ts';
import { channelsUnder, checkLevel, multiplied, wholeSound } from './multiply.ts';

/** Brings the highest sample to `peakDb`, with one gain for all channels. */
export interface NormalizeEdit extends EditBase {
  kind: 'normalize';
  peakDb: number;
}

export function normalizeEdit(peakDb = -1): NormalizeEdit {
  return { kind: 'normalize', enabled: true, channel: null, peakDb };
}

export const normalize: WaveformKind<NormalizeEdit, number, { peak: number }> = {
  label: 'Normalise peak',
  parameters: [
    {
      key: 'peakDb',
      label: 'Peak',
      help: 'The level of the highest sample. 0 dB is full scale.',
      min: -60,
      max: 0,
      step: 0.1,
      unit: 'dB',
    },
  ],
  setsLevel: true,
  check: ({ peakDb }) => checkLevel('peak in dB', peakDb),
  reach: wholeSound,
  survey: {
    measure: (edit, input, span) =>
      Math.max(
        0,
        ...channelsUnder(edit, input).map((channel) => samplePeak(readSpan(input, channel, span))),
      ),
    conclude: (_, peaks) => ({ peak: peaks.reduce((a, b) => Math.max(a, b), 0) }),
    remark: (_, { peak }) =>
      peak > 0 ? null : 'The sound is silent, so it has no peak to normalise.',
  },
  apply({ peakDb }, input, span, channels, { peak }) {
    const gain = peak > 0 ? fromDb(peakDb) / peak : 1;
    return multiplied(input, span, channels, () => gain);
  },
};
