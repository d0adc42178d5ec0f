import { toDb } from '../decibels.ts';
import { analyseFrames } from '../edits/source-frames.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { errorDb } from '../metrics/error.ts';
import { TWO_PI } from '../phase.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { readerOf, type Sound } from '../sound.ts';
import { designGabor, gaborAt, type GaborChoice } from '../transform/gabor-design.ts';
import { createGabor } from '../transform/gabor.ts';
import { shownFrameCount } from '../transform/grid.ts';

const SAMPLE_RATE = 16000;
const SECONDS = 0.6;
const TOP_HZ = 1200;

/** Two tones 60 Hz apart, and two clicks 15 ms apart. */
export function tonesAndClicks(): Sound {
  const samples = Float32Array.from({ length: SECONDS * SAMPLE_RATE }, (_, n) => {
    const seconds = n / SAMPLE_RATE;
    const fade = Math.min(1, seconds / 0.05, (SECONDS - seconds) / 0.05);
    return 0.01 * fade * (Math.sin(TWO_PI * 400 * seconds) + Math.sin(TWO_PI * 460 * seconds));
  });
  for (const seconds of [0.29, 0.305]) samples[Math.round(seconds * SAMPLE_RATE)] += 0.9;
  return { sampleRate: SAMPLE_RATE, channels: [samples] };
}

export interface GaborPicture {
  levelsDb: Float32Array;
  frames: number;
  bins: number;
  seconds: [number, number];
  hertz: [number, number];
  /** The standard deviations of the window's energy. Their product is 1/4π at any resolution. */
  spreadSeconds: number;
  spreadHz: number;
}

/** `tonesAndClicks` at one resolution, on a lattice so dense that only the window limits the picture. */
export function pictureAt({ criticalHz }: GaborChoice, kernels: Kernels): GaborPicture {
  const settings = gaborAt({ criticalHz, oversampling: 16, truncationDb: 80 }, SAMPLE_RATE);
  const transform = createGabor(kernels, settings);
  const { grid } = transform;
  const source = readerOf(tonesAndClicks());
  const [frameSeconds, binHz] = [grid.hop / SAMPLE_RATE, grid.cyclesPerBin * SAMPLE_RATE];
  const frames = shownFrameCount(grid, source.length);
  const bins = Math.round(TOP_HZ / binHz);
  const levelsDb = new Float32Array(frames * bins);
  const magnitude = kernels.allocate(grid.stride);
  analyseFrames(transform, source, 0, { start: 0, end: frames }).forEach((spectrum, frame) => {
    kernels.magnitude(spectrum, magnitude);
    levelsDb.set(magnitude.subarray(0, bins).map(toDb), frame * bins);
  });
  const spreadSeconds = designGabor(settings).sigma / Math.SQRT2 / SAMPLE_RATE;
  return {
    levelsDb,
    frames,
    bins,
    seconds: [-frameSeconds / 2, (frames - 0.5) * frameSeconds],
    hertz: [-binHz / 2, (bins - 0.5) * binHz],
    spreadSeconds,
    spreadHz: 1 / (4 * Math.PI * spreadSeconds),
  };
}

export interface RoundTrip {
  /** There and back, with the original phase. */
  returned: Sound;
  difference: Sound;
  differenceDb: number | null;
  /** With the phase rebuilt by PGHI. */
  rebuilt: Sound;
  errorDb: number | null;
}

export function roundTrip({ sound, choice }: { sound: Sound; choice: GaborChoice }): RoundTrip {
  const settings = { ...DEFAULT_SETTINGS, gabor: gaborAt(choice, sound.sampleRate) };
  const rebuilt = render({ source: sound, settings, edits: [] });
  const returned = render({
    source: sound,
    settings: { ...settings, algorithm: 'original' },
    edits: [],
  }).sound;
  const [original] = sound.channels;
  const difference = returned.channels[0].map((sample, n) => sample - original[n]);
  const [squaredError, energy] = [difference, original].map((samples) =>
    samples.reduce((sum, sample) => sum + sample * sample, 0),
  );
  return {
    returned,
    difference: { ...sound, channels: [difference] },
    differenceDb: errorDb({ squaredError, energy }),
    rebuilt: rebuilt.sound,
    errorDb: rebuilt.errorDb,
  };
}
