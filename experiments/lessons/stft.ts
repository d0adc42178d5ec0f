import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { fromDb, toDb } from '../../dsp/decibels.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { readPadded, type Sound } from '../../dsp/sound.ts';
import { FFT_SIZES } from '../../dsp/transform/settings.ts';
import { sampleWindow } from '../../dsp/transform/windows.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atLeast, type Lesson, type Trial } from '../course/lesson.ts';
import { levelAt, spectrogramOf, type Spectrogram } from './spectrogram.ts';
import { CLICKS_SECONDS, TONES_HZ } from './tones-and-clicks.ts';

const FIELDS = {
  sound: soundName('Tones and clicks'),
  window: choice(
    512,
    FFT_SIZES.filter((size) => size <= 4096),
  ),
  /** The centre of the window, as a percentage of the sound's length. */
  position: range(25, 0, 100, 0.1),
  top: choice(1000, [1000, 4000, 8000]),
};

export interface Analysis {
  sound: Sound;
  settings: Settings;
  levels: Spectrogram;
}

export function analyseSound(
  { sound, window, top }: Omit<Trial<typeof FIELDS>, 'position'>,
  kernels: Kernels,
): Analysis {
  // Frames lie this close so that only the window limits the picture.
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    window: 'hann',
    fftSize: window,
    hop: window / 16,
  };
  return { sound, settings, levels: spectrogramOf(kernels, sound, settings, top) };
}

/** The window at one frame, and the samples that it lets through, from the sample `start` on. */
export function frameOf(
  { sound, settings }: Analysis,
  frame: number,
): { start: number; window: Float64Array; samples: Float32Array } {
  const start = frame * settings.hop - settings.fftSize / 2;
  const window = sampleWindow(settings.window, settings.fftSize);
  const samples = new Float32Array(window.length);
  readPadded(sound.channels[0], start, samples);
  return { start, window, samples: samples.map((sample, l) => sample * window[l]) };
}

/** How far the mean power halfway between two places lies under that at the places. */
function dipDb([first, second]: number[], levelsAt: (place: number) => number[]): number {
  const power = (place: number): number =>
    levelsAt(place).reduce((sum, level) => sum + fromDb(level) ** 2, 0);
  return toDb((power(first) + power(second)) / 2 / power((first + second) / 2)) / 2;
}

/** In a picture of `tonesAndClicks`, the depth of the valley within each pair. */
export function valleysDb(levels: Spectrogram): { tones: number; clicks: number } {
  const steps = (from: number, to: number): number[] =>
    Array.from({ length: 50 }, (_, step) => from + ((to - from) * step) / 50);
  return {
    tones: dipDb(TONES_HZ, (hertz) => steps(0.1, 0.2).map((at) => levelAt(levels, at, hertz))),
    clicks: dipDb(CLICKS_SECONDS, (at) => steps(700, 1000).map((hz) => levelAt(levels, at, hz))),
  };
}

export const STFT: Lesson<typeof FIELDS, Analysis> = {
  fields: FIELDS,
  seconds: 1.5,
  exercises: (['tones', 'clicks'] as const).map((pair) => ({
    id: pair,
    task: `Show the two ${pair} apart, with a valley of 10 dB between them.`,
    judge: (_, { levels }) => [atLeast('The valley', Math.max(valleysDb(levels)[pair], 0), 10)],
  })),
};
