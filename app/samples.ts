import { damaged } from '../experiments/damage.ts';
import { readWav, type DecodedSound } from '../formats/audio/wav-reader.ts';
import { InputError } from '../dsp/input-error.ts';
import type { Settings } from '../document/settings.ts';
import { chirp, clicks, closeTones, noise } from '../dsp/signals.ts';
import type { Sound } from '../dsp/sound.ts';
import { settingsForNewDocument, type Mode } from './edit/mode.ts';
import { openSound } from './files/open.ts';
import { useDocument } from './stores/document.ts';

export interface Sample {
  name: string;
  /** A recording's credit, or what a signal holds. */
  detail: string;
  /** The mode that it opens in until the user has chosen one, if that is not Lab. */
  mode?: Mode;
  /** The size of the transform that suits it. */
  fftSize: number;
  load(): Promise<DecodedSound>;
}

const GUITAR = recording('Guitar', 'guitar.wav', 2048, 'Sub-d, freesound.org, CC0');

const DAMAGED_GUITAR: Sample = {
  name: 'Damaged guitar',
  detail: 'Two clicks, two dropouts and a beep that we added, to try Heal on',
  mode: 'repair',
  fftSize: 2048,
  async load() {
    const { sound, warnings } = await GUITAR.load();
    return { sound: damaged(sound), warnings };
  },
};

const DAMAGED_SPEECH: Sample = {
  ...recording(
    'Damaged speech',
    'damaged-speech.wav',
    512,
    'Clicks, dropouts, clipping, hum and hiss, all made by us, to try Find problems on',
  ),
  mode: 'repair',
};

export const RECORDINGS = [
  recording('Speech', 'speech.wav', 512, 'LibriVox, public domain, by way of CMU PocketSphinx'),
  GUITAR,
  recording('Piano', 'piano.wav', 4096, 'Rutger Muller, freesound.org, CC0'),
  recording('Bell', 'bell.wav', 4096, 'AlaskaRobotics, freesound.org, CC0'),
  recording('Tabla', 'tabla.wav', 1024, 'lezaarth, freesound.org, CC0'),
  DAMAGED_GUITAR,
  DAMAGED_SPEECH,
];

export const SIGNALS = [
  signal('Chirp', chirp, 1024, 'A sine that rises from 100 Hz to 16 kHz'),
  signal('Clicks', clicks, 256, 'Impulses that come ever closer in time'),
  signal('Close tones', closeTones, 8192, 'Pairs of sines 160, 80, 40 and 20 Hz apart'),
  signal('Noise', noise, 2048, 'White noise: no ridges for the phase to follow'),
];

export function openSample(
  { name, load, fftSize, mode = 'lab' }: Sample,
  settings?: Settings,
): Promise<void> {
  return openSound(name, async () => ({
    ...(await load()),
    settings: settings ?? {
      ...settingsForNewDocument(mode),
      fftSize,
      hop: fftSize / 8,
      gabor: null,
    },
    mode,
    origin: { from: 'sample' },
  }));
}

/** The page is never empty: a signal stands in if the recording does not arrive. */
export async function openFirstSample(): Promise<void> {
  await openSample(RECORDINGS[0]);
  if (!useDocument.getState().document) await openSample(SIGNALS[0]);
}

function recording(name: string, file: string, fftSize: number, detail: string): Sample {
  async function load(): Promise<DecodedSound> {
    const response = await fetch(`${import.meta.env.BASE_URL}samples/${file}`).catch(() => null);
    if (!response?.ok) {
      throw new InputError('The recording did not arrive. Check the connection and try again.');
    }
    return readWav(new Uint8Array(await response.arrayBuffer()));
  }
  return { name, detail, fftSize, load };
}

function signal(name: string, make: () => Sound, fftSize: number, detail: string): Sample {
  return { name, detail, fftSize, load: async () => ({ sound: make(), warnings: [] }) };
}
