import { concludeHum, HUM_DEPTH_DB, type HumSighting } from '../../dsp/restoration/hum/find.ts';
import { dehum, dehumEdit } from '../edits/waveform/dehum.ts';
import { allChannels } from '../steps/piece.ts';
import { joinChannels } from './channels.ts';
import type { Finder, Problem } from './problem.ts';

/** Finds the hum that Dehum would remove at its usual depth. A measurement is by channel. */
export const humFinder: Finder<Record<number, HumSighting>> = {
  margin: (input) => dehum.survey?.margin?.(dehumEdit(), input) ?? 0,
  measure: (input, span, kernels) =>
    dehum.survey?.measure(dehumEdit(), input, span, kernels).sightings ?? {},
  conclude(measurements, input) {
    const problems = allChannels(input).flatMap((channel): Problem[] => {
      const hum = concludeHum(measurements.map((sightings) => sightings[channel]));
      if (!hum || hum.underDb > HUM_DEPTH_DB) return [];
      const times = { startSeconds: 0, endSeconds: input.length / input.sampleRate };
      return [{ kind: 'hum', ...times, channel, levelDb: hum.levelDb, frequencyHz: hum.hertz }];
    });
    return joinChannels(problems, input.channelCount, () => true);
  },
};
