import { fromDb, toDb } from '../../dsp/decibels.ts';
import type { Span } from '../../dsp/sound.ts';
import { framesTouching, type Grid } from '../../dsp/transform/grid.ts';
import type { EditBase, EditKind } from './kind.ts';
import { forEachSpectrum, layOver } from './layering.ts';
import type { StrokeRegion } from './region.ts';
import { mark, REVEALED } from './segment.ts';
import { addGlide, glidesOf, type Glide } from './tone-glides.ts';

/** Adds a tone that follows a path. It is synthesised and analysed, so its spectrogram is valid. */
export interface ToneEdit extends EditBase {
  kind: 'tone';
  /** Its points are the fundamental's path; its radii only say how thick to sketch it. */
  region: StrokeRegion;
  /** Of the fundamental at full pressure. */
  levelDb: number;
  /** 1 is a pure tone. */
  harmonics: number;
  /** How much weaker a harmonic is for each octave over the fundamental. */
  rollOffDb: number;
}

const [LOW_EDGE_BINS, HIGH_EDGE_BINS] = [8, 4];

/**
 * Near 0 Hz and half the rate a partial overlaps its mirror image, and in the lowest bins a small
 * share of a bin is many cents. Retrieval would detune such a tone, so it is given its phase.
 */
function comesNearAnEdge(glides: Glide[], { bins, cyclesPerBin }: Grid): boolean {
  return glides.flat().some(({ cyclesPerSample }) => {
    const bin = cyclesPerSample / cyclesPerBin;
    return bin < LOW_EDGE_BINS || bin > bins - 1 - HIGH_EDGE_BINS;
  });
}

function partials({ harmonics, rollOffDb }: ToneEdit): number[] {
  return Array.from({ length: harmonics }, (_, index) => fromDb(-rollOffDb * Math.log2(index + 1)));
}

function framesOf(glides: Glide[], grid: Grid): Span {
  return framesTouching(grid, {
    start: Math.floor(glides.reduce((least, [{ sample }]) => Math.min(least, sample), Infinity)),
    end: Math.ceil(
      glides.reduce((most, glide) => Math.max(most, glide[glide.length - 1].sample), -Infinity),
    ),
  });
}

export const tone: EditKind<ToneEdit> = {
  label: 'Tone',
  parameters: [
    {
      key: 'levelDb',
      label: 'Level',
      help: 'The level of the fundamental; 0 dB is a full-scale sine.',
      min: -80,
      max: 0,
      step: 1,
      unit: 'dB',
    },
    {
      key: 'harmonics',
      label: 'Harmonics',
      help: 'How many multiples of the drawn frequency sound. 1 is a pure tone.',
      min: 1,
      max: 32,
      step: 1,
      unit: '',
    },
    {
      key: 'rollOffDb',
      label: 'Roll-off',
      help: 'How much weaker the harmonics get with each octave. 6 dB gives a sawtooth.',
      min: 0,
      max: 24,
      step: 1,
      unit: 'dB',
    },
  ],
  reach: ({ region }, axes) => framesOf(glidesOf(region.points, axes), axes.grid),
  partials,
  sketch: (edit, { levelDb, weight }) => Math.max(levelDb, edit.levelDb + toDb(weight)),
  apply(edit, segment, context) {
    const glides = glidesOf(edit.region.points, segment);
    const amplitudes = partials(edit);
    const revealed = comesNearAnEdge(glides, segment.grid);
    const level = fromDb(edit.levelDb);
    const generate = (first: number, out: Float32Array): void => {
      for (const glide of glides)
        addGlide(glide, amplitudes, context.source.sampleRate, first, out);
    };
    forEachSpectrum(segment, context, framesOf(glides, segment.grid), generate, (row, spectrum) => {
      for (let bin = 0; bin < segment.grid.bins; bin++) {
        const dominates = layOver(segment, row, bin, spectrum, level);
        if (dominates && revealed) mark(segment, row, bin, REVEALED);
      }
    });
  },
};
