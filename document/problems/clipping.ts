import { toDb } from '../../dsp/decibels.ts';
import { readSpan, type SoundReader, type Span } from '../../dsp/sound.ts';
import { clippedAmong, declip, declipEdit } from '../edits/waveform/declip.ts';
import { allChannels } from '../steps/piece.ts';
import { joinChannels } from './channels.ts';
import type { Finder, Problem } from './problem.ts';

/** Clipped peaks that lie closer together than this are one span, as those of one note are. */
const TOGETHER_SECONDS = 0.1;

interface Run extends Span {
  channel: number;
  level: number;
}

/** Adds a run, or lengthens the last one by it. */
function extend(runs: Run[], run: Run, sampleRate: number): void {
  const last = runs.at(-1);
  if (last?.channel === run.channel && run.start - last.end < TOGETHER_SECONDS * sampleRate) {
    last.end = run.end;
    last.level = Math.max(last.level, run.level);
  } else runs.push({ ...run });
}

/** Where Declip gives up, nearly every sample that is not silent is clipped. */
function soundingAmong(samples: Float32Array): number[] {
  return [...samples.keys()].filter((at) => samples[at] !== 0);
}

/** Finds the samples that Declip would restore. */
export const clippingFinder: Finder<Run[]> = {
  margin: () => 0,
  measure(input: SoundReader, span, kernels) {
    const edit = declipEdit();
    const measured = declip.survey?.measure(edit, input, span, kernels);
    const clipping = measured && declip.survey?.conclude(edit, [measured], input);
    const runs: Run[] = [];
    if (!clipping || (clipping.spans.length === 0 && !clipping.isHopeless)) return runs;
    for (const channel of allChannels(input)) {
      const samples = readSpan(input, channel, span);
      const clipped = measured.sides[channel]
        ? clippedAmong(samples, span.start, channel, clipping)
        : soundingAmong(samples);
      for (const at of clipped) {
        const start = span.start + at;
        extend(
          runs,
          { start, end: start + 1, channel, level: Math.abs(samples[at]) },
          input.sampleRate,
        );
      }
    }
    return runs;
  },
  conclude(measurements, { sampleRate, channelCount }) {
    const runs: Run[] = [];
    const sorted = measurements.flat().sort((a, b) => a.channel - b.channel || a.start - b.start);
    for (const run of sorted) extend(runs, run, sampleRate);
    const problems = runs.map(({ start, end, channel, level }): Problem => ({
      kind: 'clipping',
      startSeconds: start / sampleRate,
      endSeconds: end / sampleRate,
      channel,
      levelDb: toDb(level),
    }));
    return joinChannels(
      problems,
      channelCount,
      (first, other) => other.startSeconds < first.endSeconds,
    );
  },
};
