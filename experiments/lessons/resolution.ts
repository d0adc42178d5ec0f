import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { designGabor, gaborAt } from '../../dsp/transform/gabor-design.ts';
import { DUALS, LATTICES } from '../../dsp/transform/settings.ts';
import { choice, range, soundName } from '../course/fields.ts';
import { atMost, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { framing } from './framing.ts';
import { difference, distanceDb } from './resynthesis.ts';
import { spectrogramOf, type Spectrogram } from './spectrogram.ts';
import { tonesAndClicks } from './tones-and-clicks.ts';

const TOP_HZ = 1200;

const FIELDS = {
  sound: soundName('Guitar'),
  resolution: range(50, 15, 250),
  q: range(5, 2, 10, 0.5),
  truncation: range(30, 10, 60),
  lattice: choice('rect', LATTICES),
  dual: choice('self', DUALS),
};

/** The windows of a lattice, in seconds and hertz. */
export interface LatticeShape {
  hopSeconds: number;
  binHz: number;
  isHexagonal: boolean;
  /** The standard deviations of the window's energy. Their product is 1/4π at any resolution. */
  spreadSeconds: number;
  spreadHz: number;
}

export interface GaborTrip {
  settings: Settings;
  shape: LatticeShape;
  /** The test signal, on a lattice so dense that only the window limits the picture. */
  picture: Spectrogram;
  /** The analysis and the synthesis window, each with a peak of 1. */
  windows: [Float32Array, Float32Array];
  /** There and back, with the original phase. */
  returned: Sound;
  difference: Sound;
  differenceDb: number | null;
  differenceLevels: Spectrogram;
  /** With the phase rebuilt by PGHI. */
  rebuilt: Sound;
  errorDb: number | null;
}

function toPeak(window: Float32Array): Float32Array {
  const peak = window.reduce((a, b) => Math.max(a, b));
  return window.map((height) => height / peak);
}

export function tryLattice(trial: Trial<typeof FIELDS>, kernels: Kernels): GaborTrip {
  const { sound, resolution: criticalHz, q, truncation: truncationDb, lattice, dual } = trial;
  const { sampleRate } = sound;
  const gabor = gaborAt({ criticalHz, oversampling: q, truncationDb, lattice, dual }, sampleRate);
  const settings = { ...DEFAULT_SETTINGS, gabor };
  const [rebuilt, { sound: returned }] = (['pghi', 'original'] as const).map((algorithm) =>
    render({ source: sound, settings: { ...settings, algorithm }, edits: [] }, undefined, kernels),
  );
  const signal = tonesAndClicks();
  const dense = gaborAt({ criticalHz, oversampling: 16, truncationDb }, signal.sampleRate);
  const { sigma, hop, period } = designGabor(gabor);
  const spreadSeconds = sigma / Math.SQRT2 / sampleRate;
  const transform = createTransform(kernels, settings);
  const lost = difference(returned, sound);
  return {
    settings,
    shape: {
      hopSeconds: hop / sampleRate,
      binHz: sampleRate / period,
      isHexagonal: lattice === 'hex',
      spreadSeconds,
      spreadHz: 1 / (4 * Math.PI * spreadSeconds),
    },
    picture: spectrogramOf(kernels, signal, { ...settings, gabor: dense }, TOP_HZ),
    windows: [toPeak(transform.window), toPeak(transform.dual)],
    returned,
    difference: lost,
    differenceDb: distanceDb(returned.channels[0], sound.channels[0]),
    differenceLevels: spectrogramOf(kernels, lost, framing(sampleRate), TOP_HZ),
    rebuilt: rebuilt.sound,
    errorDb: rebuilt.errorDb,
  };
}

export const RESOLUTION: Lesson<typeof FIELDS, GaborTrip> = {
  fields: FIELDS,
  seconds: 2,
  exercises: [
    {
      id: 'own-dual',
      task: 'Without the dual window, get the round-trip error to −40 dB with q at most 7.',
      judge: ({ q, dual }, { differenceDb }) => [
        unless(dual === 'self', 'Turn the dual window off.'),
        atMost('q', q, 7, ''),
        atMost('The round-trip error', differenceDb, -40),
      ],
    },
  ],
};
