import { fromDb } from '../../../dsp/decibels.ts';
import type { EditBase } from '../kind.ts';
import type { WaveformKind } from './kind.ts';

/** Multiplies the samples, at all frequencies alike. */
export interface AmplifyEdit extends EditBase {
  kind: 'amplify';
  gainDb: number;
}

export const amplify: WaveformKind<AmplifyEdit> = {
  label: 'Amplify',
  parameters: [],
  setsLevel: true,
  reach: (_, { length }) => ({ start: 0, end: length }),
  apply: ({ gainDb }, input, { start, end }, channels) =>
    channels.map((channel) => {
      const samples = new Float32Array(end - start);
      input.read(channel, start, samples);
      const gain = fromDb(gainDb);
      return samples.map((sample) => gain * sample);
    }),
};
