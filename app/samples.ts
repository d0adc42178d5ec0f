import { damaged } from '../experiments/damage.ts';
import { readWav, type DecodedSound } from '../formats/audio/wav-reader.ts';
import { InputError } from '../dsp/input-error.ts';
import type { Settings } from '../document/settings.ts';
import { chirp, clicks, closeTones, noise } from '../dsp/signals.ts';
import type { Sound } from '../dsp/sound.ts';
import type { Mode } from './edit/mode.ts';
import { openSound } from './files/open.ts';
import { useDocument } from './stores/document.ts';

export interface Sample {
  name: string;
  /** A recording's credit, or what a signal holds. */
  detail: string;
  /** The mode that it opens in until the user has chosen one, if that is not Lab. */
  mode?: Mode;
  load(): Promise<DecodedSound>;
}

const GUITAR = recording('Guitar', 'guitar.wav', 'Sub-d, freesound.org, CC0');

const DAMAGED_GUITAR: Sample = {
  name: 'Damaged guitar',
  detail: 'Two clicks, two dropouts and a beep, to try Heal on',
  mode: 'repair',
  async load() {
    const { sound, warnings } = await GUITAR.load();
    return { sound: damaged(sound), warnings };
  },
};

export const RECORDINGS = [
  recording('Speech', 'speech.wav', 'LibriVox, public domain, by way of CMU PocketSphinx'),
  GUITAR,
  recording('Piano', 'piano.wav', 'Rutger Muller, freesound.org, CC0'),
  recording('Bell', 'bell.wav', 'AlaskaRobotics, freesound.org, CC0'),
  recording('Tabla', 'tabla.wav', 'lezaarth, freesound.org, CC0'),
  DAMAGED_GUITAR,
];

export const SIGNALS = [
  signal('Chirp', chirp, 'A sine that rises from 100 Hz to 16 kHz'),
  signal('Clicks', clicks, 'Impulses that come ever closer in time'),
  signal('Close tones', closeTones, 'Pairs of sines 160, 80, 40 and 20 Hz apart'),
  signal('Noise', noise, 'White noise: no ridges for the phase to follow'),
];

export function openSample(
  { name, load, mode = 'lab' }: Sample,
  settings?: Settings,
): Promise<void> {
  return openSound(name, async () => ({
    ...(await load()),
    settings,
    mode,
    origin: { from: 'sample' },
  }));
}

/** The page is never empty: a signal stands in if the recording does not arrive. */
export async function openFirstSample(): Promise<void> {
  await openSample(RECORDINGS[0]);
  if (!useDocument.getState().document) await openSample(SIGNALS[0]);
}

function recording(name: string, file: string, detail: string): Sample {
  async function load(): Promise<DecodedSound> {
    const response = await fetch(`${import.meta.env.BASE_URL}samples/${file}`).catch(() => null);
    if (!response?.ok) {
      throw new InputError('The recording did not arrive. Check the connection and try again.');
    }
    return readWav(new Uint8Array(await response.arrayBuffer()));
  }
  return { name, detail, load };
}

function signal(name: string, make: () => Sound, detail: string): Sample {
  return { name, detail, load: async () => ({ sound: make(), warnings: [] }) };
}
