import { concludeHum, type HumSighting } from '../../dsp/restoration/hum/find.ts';
import { dehum, dehumEdit, HUM_DEPTH_DB } from '../edits/waveform/dehum.ts';
import { SAMPLES_PER_PIECE } from '../edits/waveform/kind.ts';
import { allChannels } from '../steps/piece.ts';
import { joinChannels } from './channels.ts';
import type { Finder, Problem } from './problem.ts';

/** A hum lasts, so in a long sound one span in this many is enough to tell. */
const MOST_STRIDE = 3;
const LEAST_SPANS = 4;

/** Finds the hum that Dehum would remove at its usual depth. A measurement is by channel. */
export const humFinder: Finder<Record<number, HumSighting> | undefined> = {
  margin: (input) => dehum.survey?.margin?.(dehumEdit(), input) ?? 0,
  measure(input, span, kernels) {
    const stride = Math.min(Math.ceil(input.length / SAMPLES_PER_PIECE / LEAST_SPANS), MOST_STRIDE);
    if (Math.floor(span.start / SAMPLES_PER_PIECE) % stride !== 0) return undefined;
    return dehum.survey?.measure(dehumEdit(), input, span, kernels).sightings;
  },
  conclude(measurements, input) {
    const problems = allChannels(input).flatMap((channel): Problem[] => {
      const hum = concludeHum(measurements.flatMap((sightings) => sightings?.[channel] ?? []));
      if (!hum || hum.underDb > HUM_DEPTH_DB) return [];
      const times = { startSeconds: 0, endSeconds: input.length / input.sampleRate };
      return [{ kind: 'hum', ...times, channel, levelDb: hum.levelDb, frequencyHz: hum.hertz }];
    });
    return joinChannels(problems, input.channelCount, () => true);
  },
};
