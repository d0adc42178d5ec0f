import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import { TWO_PI } from '../../dsp/phase.ts';
import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { designGabor, gaborAt, type GaborChoice } from '../../dsp/transform/gabor-design.ts';
import { levelsOf, type Levels } from './pictures-levels.ts';

const SAMPLE_RATE = 16000;
const SECONDS = 0.6;
const TOP_HZ = 1200;

/** Two tones 60 Hz apart, and two clicks 15 ms apart. */
function tonesAndClicks(): Sound {
  const samples = Float32Array.from({ length: SECONDS * SAMPLE_RATE }, (_, n) => {
    const seconds = n / SAMPLE_RATE;
    const fade = Math.min(1, seconds / 0.05, (SECONDS - seconds) / 0.05);
    return 0.01 * fade * (Math.sin(TWO_PI * 400 * seconds) + Math.sin(TWO_PI * 460 * seconds));
  });
  for (const seconds of [0.29, 0.305]) samples[Math.round(seconds * SAMPLE_RATE)] += 0.9;
  return { sampleRate: SAMPLE_RATE, channels: [samples] };
}

interface GaborPicture extends Levels {
  /** The standard deviations of the window's energy. Their product is 1/4π at any resolution. */
  spreadSeconds: number;
  spreadHz: number;
}

/** `tonesAndClicks` at one resolution, on a lattice so dense that only the window limits the picture. */
export function pictureAt({ criticalHz }: GaborChoice, kernels: Kernels): GaborPicture {
  const gabor = gaborAt({ criticalHz, oversampling: 16, truncationDb: 80 }, SAMPLE_RATE);
  const document = {
    source: tonesAndClicks(),
    settings: { ...DEFAULT_SETTINGS, gabor },
    edits: [],
  };
  const spreadSeconds = designGabor(gabor).sigma / Math.SQRT2 / SAMPLE_RATE;
  const spreadHz = 1 / (4 * Math.PI * spreadSeconds);
  return { ...levelsOf(document, TOP_HZ, kernels), spreadSeconds, spreadHz };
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
