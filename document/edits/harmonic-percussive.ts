import { fromDb } from '../../dsp/decibels.ts';
import type { EditBase, EditKind, EditParameter } from './kind.ts';
import { applyMask } from './layering.ts';
import { medianOfNine } from './median-of-nine.ts';
import { ALL_FRAMES, type Axes, type Segment } from './segment.ts';

/**
 * Sets the levels of the tonal and the percussive part (Fitzgerald 2010). A median along time keeps
 * steady partials and drops hits; one along frequency does the opposite.
 */
export interface SeparationEdit extends EditBase {
  kind: 'split';
  tonalDb: number;
  percussiveDb: number;
}

const MUTED_DB = -60;

export function separationEdit(keep: 'tonal' | 'percussive'): SeparationEdit {
  const [tonalDb, percussiveDb] = keep === 'tonal' ? [0, MUTED_DB] : [MUTED_DB, 0];
  return { kind: 'split', enabled: true, channel: null, tonalDb, percussiveDb };
}

// Neighbouring coefficients are nearly alike, so each median takes nine that lie a step apart, is
// found once a step, and is interpolated in between.
const STEP_BINS = 3;
const stepInFrames = ({ grid }: Axes): number => Math.ceil(grid.overlap / 2);
const TAPS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

/** Medians along time, keyed by step. Steps count from frame 0, wherever the segment starts. */
function tonalMedians(segment: Segment): Record<number, Float32Array> {
  const { frames, magnitudes, grid } = segment;
  const step = stepInFrames(segment);
  const rowAt = (frame: number): Float32Array =>
    magnitudes.rows[Math.min(Math.max(frame, frames.start), frames.end - 1) - frames.start];
  const medians: Record<number, Float32Array> = {};
  for (let at = Math.floor(frames.start / step); at * step < frames.end + step; at++) {
    medians[at] = new Float32Array(grid.bins);
    medianOfNine(
      TAPS.map((tap) => rowAt((at + tap) * step)),
      medians[at],
    );
  }
  return medians;
}

/** Makes a function that gives a frame's medians along frequency, one for every `STEP_BINS`. */
function percussiveMedians(bins: number): (magnitudes: Float32Array) => Float32Array {
  const medians = new Float32Array(Math.ceil(bins / STEP_BINS) + 1);
  const picked = new Float32Array(medians.length + TAPS.length - 1);
  const shifted = TAPS.map((_, index) => picked.subarray(index));
  // A real signal's spectrum is mirrored at both ends.
  const mirrored = (bin: number): number =>
    Math.max(bins - 1 - Math.abs(bins - 1 - Math.abs(bin)), 0);
  const binOf = Int32Array.from(picked, (_, index) => mirrored((index + TAPS[0]) * STEP_BINS));
  return (magnitudes) => {
    for (let index = 0; index < picked.length; index++) picked[index] = magnitudes[binOf[index]];
    medianOfNine(shifted, medians);
    return medians;
  };
}

function level(
  key: 'tonalDb' | 'percussiveDb',
  label: string,
  of: string,
): EditParameter<SeparationEdit> {
  return { key, label, help: `The gain of ${of}.`, min: MUTED_DB, max: 12, step: 1, unit: 'dB' };
}

export const harmonicPercussive: EditKind<SeparationEdit> = {
  label: 'Tonal and percussive',
  parameters: [
    level('tonalDb', 'Tonal', 'steady partials: the level lines of the picture'),
    level('percussiveDb', 'Percussive', 'hits and clicks: the upright lines of the picture'),
  ],
  reach: () => ALL_FRAMES,
  margin: (_, axes) => (1 - TAPS[0]) * stepInFrames(axes),
  apply({ tonalDb, percussiveDb }, segment) {
    const [tonalGain, percussiveGain] = [fromDb(tonalDb), fromDb(percussiveDb)];
    const step = stepInFrames(segment);
    const alongTime = tonalMedians(segment);
    const alongFrequency = percussiveMedians(segment.grid.bins);
    const gains = new Float32Array(segment.grid.bins);
    segment.magnitudes.rows.forEach((magnitudes, row) => {
      const steps = (segment.frames.start + row) / step;
      const at = Math.floor(steps);
      const [earlier, later] = [alongTime[at], alongTime[at + 1]];
      const across = alongFrequency(magnitudes);
      for (let bin = 0; bin < gains.length; bin++) {
        const below = Math.floor(bin / STEP_BINS);
        const tonal = earlier[bin] + (steps - at) * (later[bin] - earlier[bin]);
        const percussive =
          across[below] + (bin / STEP_BINS - below) * (across[below + 1] - across[below]);
        // The two soft masks add up to 1, so the two parts add up to the sound.
        const tonalShare = tonal ** 2 / (tonal ** 2 + percussive ** 2 || 1);
        gains[bin] = percussiveGain + tonalShare * (tonalGain - percussiveGain);
      }
      applyMask(segment, row, gains);
    });
  },
};
